package dev.provisor.config;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.PddStudy;
import dev.provisor.keys.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;

/** A user's folder: files are written to it, and studies loaded from it. */
record Folder(Path path) {
  static final String LINE = "{name: A, cost: 110, price: 100, volatility: 0.3}";
  static final String STUDY = "kind: pdd\nportfolio:\n  lines: [" + LINE + "]\n";

  Folder with(String name, String text) {
    return with(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Folder with(String name, byte[] bytes) {
    try {
      Files.write(path.resolve(name), bytes);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Plan load(String study, String... settings) {
    return Plan.parse(study, "study.yaml", path, List.of(settings));
  }

  /** A PDD study whose key {@code lines} has this value. */
  Plan portfolio(String lines, String... settings) {
    return load("kind: pdd\nportfolio:\n  lines: " + lines + "\n", settings);
  }

  /** The plan of a portfolio in a text file, with more keys for its block. */
  Plan csv(String text, String... options) {
    return with("p.csv", text).portfolio("{file: p.csv, " + String.join(", ", options) + "}");
  }

  static PddModel model(Plan plan) {
    return ((PddStudy) plan.study(0)).model();
  }

  static List<Line> lines(Plan plan) {
    return model(plan).portfolio().lines();
  }

  static AbstractThrowableAssert<?, ?> refused(Runnable loading) {
    return assertThatThrownBy(loading::run).isInstanceOf(BadInput.class);
  }
}
