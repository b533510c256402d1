package dev.provisor.kinds;

import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.study.Engine;
import dev.provisor.study.Findings;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Study;
import dev.provisor.study.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs studies from their text, as users write them. */
final class Studies {
  static final Engine ENGINE = new SerialEngine(Kernel.scalar());

  static final String CURVE =
      "{rates: [{maturity: 1, rate: 0.0318}, {maturity: 2, rate: 0.033}, {maturity: 5, rate: 0.0313},"
          + " {maturity: 10, rate: 0.0309}, {maturity: 20, rate: 0.0277}]}";

  private Studies() {}

  static Study study(String text, String... settings) {
    return Plan.parse(text, "study.yaml", Path.of("."), List.of(settings)).study(0);
  }

  static Findings run(String text, String... settings) {
    return study(text, settings).run(ENGINE);
  }

  static String example(String name) {
    try {
      return Files.readString(Path.of("..", "examples", name + ".yaml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The checks of the validation that failed. */
  static Table failures(Findings findings) {
    return findings.table("validation").where("verdict", "fail");
  }
}
