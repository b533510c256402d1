package dev.provisor.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.provisor.config.Plan;
import dev.provisor.random.Kernel;
import dev.provisor.study.Findings;
import dev.provisor.study.SerialEngine;
import dev.provisor.study.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A study file with some settings, to be timed as a process or inside this one. */
record TimedStudy(Path file, List<String> settings) {
  static final String LAUNCHER = "./provisor";

  /**
   * The medians of some runs.
   *
   * @param run the time that the result states, which leaves out the start and the reading
   */
  record Times(double process, double run, JsonNode result) {}

  /** The seconds of the best of a few runs on one thread, with what it found. */
  record Warm(double seconds, Findings findings) {}

  TimedStudy(Path file, String... settings) {
    this(file, List.of(settings));
  }

  List<String> command(String launcher) {
    return Stream.concat(
            Stream.of(launcher, "run", file.toString(), "--json"),
            settings.stream().map(setting -> "--set=" + setting))
        .toList();
  }

  /** Times commands that print a result. They take turns, as in {@link Child#medianSeconds}. */
  static List<Times> inTurns(int runs, List<List<String>> commands) {
    return Child.inTurns(runs, "", commands).stream()
        .map(
            children ->
                new Times(
                    Child.median(children, Child::seconds),
                    Child.median(children, child -> read(child).at("/run/seconds").asDouble()),
                    read(children.get(0))))
        .toList();
  }

  Warm warm(int runs) {
    Study study = Plan.load(file, settings).study(0);
    List<Findings> found = new ArrayList<>();
    double seconds =
        BaseCase.seconds(
            runs, () -> found.add(study.run(new SerialEngine(Kernel.vector().orElseThrow()))));
    return new Warm(seconds, found.get(0));
  }

  private static JsonNode read(Child child) {
    try {
      return new ObjectMapper().readTree(child.output());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
