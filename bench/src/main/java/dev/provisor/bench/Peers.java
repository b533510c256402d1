package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.DAYS;
import static dev.provisor.bench.BaseCase.print;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Rule;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.study.Stop;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Provisor beside NumPy, finmath-lib, QuantLib and C. A peer whose answer differs stops the run.
 */
final class Peers {
  private static final String PYTHON = "/usr/bin/python3";

  /** How long some independent paths took, and what they gave. */
  record Timing(double paths, double seconds, double mean, double variance) {
    double nanos(int steps) {
      return 1e9 * seconds / paths / steps;
    }

    void check(String peer, Estimate ours) {
      double error = Math.sqrt(variance / paths + ours.stdError() * ours.stdError());
      print(
          "  %s finds %.4f against %.4f, %.1f standard errors apart",
          peer, mean, ours.value(), (mean - ours.value()) / error);
      if (Math.abs(mean - ours.value()) > 4 * error) {
        throw new IllegalStateException(peer + " disagrees");
      }
    }
  }

  private Peers() {}

  static void report() {
    Stop stop = Stop.after(1 << 22);
    Estimate pdd = BaseCase.run(BaseCase.naiveDaily(), stop).estimate(0, 0.95);
    double ours = nanosPerPath(BaseCase.naiveDaily(), stop) / DAYS;
    print("Provisor     %7.2f ns a path-step", ours);
    Timing numpy = python("numpy_pdd.py", "naive", "252", "1", "5").get(0);
    print("NumPy        %7.2f ns, %.1f x slower", numpy.nanos(DAYS), numpy.nanos(DAYS) / ours);
    numpy.check("NumPy", pdd);
    Finmath.run(20);
    Timing finmath = Finmath.run(100);
    print("finmath-lib  %7.2f ns, %.1f x slower", finmath.nanos(DAYS), finmath.nanos(DAYS) / ours);
    finmath.check("finmath-lib", pdd);
    Timing quantLib = python("quantlib_barrier.py", "200000").get(0);
    print(
        "QuantLib     %7.2f ns, %.1f x slower, on one factor",
        quantLib.nanos(DAYS / 2 - 1), quantLib.nanos(DAYS / 2 - 1) / ours);
    quantLib.check("QuantLib", oneFactor());
  }

  private static double nanosPerPath(PddModel model, Stop stop) {
    return 1e9 * BaseCase.seconds(2, () -> BaseCase.run(model, stop)) / (double) stop.pathLimit();
  }

  /** The nearest job that QuantLib's engine can do: a constant rate, and no threshold. */
  private static Estimate oneFactor() {
    PddModel base = BaseCase.naiveDaily();
    Rule rule =
        new Rule(base.rule().preset(), Optional.of(1.0), Optional.empty(), Optional.empty());
    Vasicek rates = Vasicek.constant(BaseCase.RATES.initial());
    PddModel model =
        new PddModel(
            1, base.horizons(), rates, base.portfolio(), rule, base.method(), base.discounting());
    return BaseCase.run(model, Stop.after(1 << 21)).estimate(0, 0.95);
  }

  /** A step that is really taken, beside the same arithmetic in C. */
  static void stepInC() {
    // So far under its cost that no path is left out of the last six months.
    PddModel fallen =
        BaseCase.model(Line.of("A", 1, 110, 10, 0.3), 1, BaseCase.naiveDaily().method());
    Stop stop = Stop.after(1 << 21);
    Estimate pdd = BaseCase.run(fallen, stop).estimate(0, 0.95);
    // Provisor rounds each product, so that every processor gives the same bits. gcc need not.
    for (String fusing : List.of("off", "fast")) {
      String program = "bench/target/step";
      Child.run(
          List.of(
              "gcc",
              "-O3",
              "-march=native",
              "-ffp-contract=" + fusing,
              "-o",
              program,
              "bench/peers/step.c",
              "-lm"),
          "");
      double ours = Double.POSITIVE_INFINITY;
      double theirs = Double.POSITIVE_INFINITY;
      for (int turn = 0; turn < 5; turn++) {
        Timing c = timings(figures(List.of(program, "8192"))).get(0);
        theirs = Math.min(theirs, c.nanos(DAYS / 2));
        ours = Math.min(ours, nanosPerPath(fallen, stop) / (DAYS / 2.0));
        if (turn == 0) {
          c.check("C", pdd);
        }
      }
      print(
          "fused multiply-add %s: C %.2f ns a step, Provisor %.2f ns, %.2f x",
          fusing, theirs, ours, ours / theirs);
    }
  }

  /** Returns a timing for each figure of a script. */
  static List<Timing> python(String script, String... arguments) {
    return timings(figures(script, arguments));
  }

  /** From the paths, the seconds, and the mean and the variance of each figure. */
  private static List<Timing> timings(double[] figures) {
    return IntStream.range(1, figures.length / 2)
        .mapToObj(i -> new Timing(figures[0], figures[1], figures[2 * i], figures[2 * i + 1]))
        .toList();
  }

  /** What a script of bench/peers prints. */
  static double[] figures(String script, String... arguments) {
    return figures(
        Stream.concat(Stream.of(PYTHON, "-B", "bench/peers/" + script), Stream.of(arguments))
            .toList());
  }

  private static double[] figures(List<String> command) {
    return Pattern.compile(" ")
        .splitAsStream(Child.run(command, "").output().strip())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
