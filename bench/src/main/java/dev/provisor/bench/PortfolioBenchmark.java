package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import com.fasterxml.jackson.databind.JsonNode;
import dev.provisor.bench.TimedStudy.Times;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Large portfolios beside the first release, which is built from git. A wrong answer stops the run.
 */
final class PortfolioBenchmark {
  private static final String RELEASE = "d030e55";
  private static final String TIGHT = "stop.relativeError=0.0005";
  private static final int RUNS = 5;

  private PortfolioBenchmark() {}

  static void report() throws IOException {
    String release = release();
    TimedStudy calm = new TimedStudy(MadeUpStudies.lognormal(120, true), TIGHT);
    TimedStudy equities = new TimedStudy(MadeUpStudies.lognormal(120, false), TIGHT);
    Child.run(Child.provisor(), "");
    compare("120 lines to 0.05%", calm, release, "horizons", "pdd");
    compare(
        "their VaR at 99.5% to 1%",
        new TimedStudy(calm.file(), "risk.levels=0.995", "stop.relativeError=0.01"),
        release,
        "risk",
        "var");
    double[] seconds =
        Child.medianSeconds(
            RUNS,
            "",
            List.of(calm.command(TimedStudy.LAUNCHER), equities.command(TimedStudy.LAUNCHER)));
    print("the calm line: %+.0f%% on the process", 100 * (seconds[0] / seconds[1] - 1));
    String paths = "stop.paths=49152";
    double without = new TimedStudy(equities.file(), paths).warm(8).seconds();
    double with = new TimedStudy(calm.file(), paths).warm(8).seconds();
    print("  %+.0f%% on the same paths, warm", 100 * (with / without - 1));
  }

  /** Delta, gamma and vega of every line of 300, against their PDD. */
  static void greeks() {
    Path file = MadeUpStudies.lognormal(300, false);
    List<String> greeks = List.of("kind=greeks", "greeks=[delta, vega]", "byLine=true");
    Child.run(Child.provisor(), "");
    double[] seconds =
        Child.medianSeconds(
            3,
            "",
            List.of(
                new TimedStudy(file).command(TimedStudy.LAUNCHER),
                new TimedStudy(file, greeks).command(TimedStudy.LAUNCHER)));
    print(
        "to 0.1%%: the PDD %.1f s, the Greeks %.1f s, %.1f x",
        seconds[0], seconds[1], seconds[1] / seconds[0]);
    String paths = "stop.paths=16384";
    double pdd = new TimedStudy(file, paths).warm(4).seconds();
    double all =
        new TimedStudy(file, Stream.concat(greeks.stream(), Stream.of(paths)).toList())
            .warm(3)
            .seconds();
    print("  %.1f x on the same paths, warm", all / pdd);
  }

  private static void compare(
      String job, TimedStudy study, String release, String table, String column) {
    List<Times> times =
        TimedStudy.inTurns(
            RUNS, List.of(study.command(release), study.command(TimedStudy.LAUNCHER)));
    Times theirs = times.get(0);
    Times ours = times.get(1);
    print(
        "%s: %.2f s against the release's %.2f s, %.1f x; without the start and the reading, %.2f s against %.2f s, %.1f x",
        job,
        ours.process(),
        theirs.process(),
        theirs.process() / ours.process(),
        ours.run(),
        theirs.run(),
        theirs.run() / ours.run());
    JsonNode expected = theirs.result().at("/tables/" + table);
    for (int row = 0; row < expected.size(); row++) {
      JsonNode one = expected.get(row).get(column);
      JsonNode other = ours.result().at("/tables/" + table).get(row).get(column);
      double error = Math.hypot(one.get("stdError").asDouble(), other.get("stdError").asDouble());
      if (Math.abs(one.get("value").asDouble() - other.get("value").asDouble()) > 4 * error) {
        throw new IllegalStateException("the release finds " + one + ", against " + other);
      }
    }
  }

  /** Returns its launcher, once it has built itself. It is kept from one run to the next. */
  private static String release() throws IOException {
    Path folder = Path.of("target", "release-" + RELEASE);
    String launcher = folder.resolve("provisor").toString();
    if (!Files.exists(Path.of(launcher))) {
      String tar = Files.createDirectories(folder) + ".tar";
      Child.run(List.of("git", "archive", "--output", tar, RELEASE), "");
      Child.run(List.of("tar", "-xf", tar, "-C", folder.toString()), "");
    }
    Child.run(List.of(launcher, "--version"), "");
    return launcher;
  }
}
