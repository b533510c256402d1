package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.DAYS;
import static dev.provisor.bench.BaseCase.print;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.impairment.Rule;
import dev.provisor.rates.Vasicek;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Gaussian;
import dev.provisor.study.Stop;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Provisor beside NumPy, finmath-lib and QuantLib. A peer whose answer differs stops the run. */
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
    pathSteps();
    timeToPrecision();
  }

  private static void pathSteps() {
    Stop stop = Stop.after(1 << 22);
    Estimate pdd = BaseCase.run(BaseCase.naiveDaily(), stop).estimate(0, 0.95);
    double ours = nanosPerPath(BaseCase.naiveDaily(), stop) / DAYS;
    print("Provisor     %7.2f ns a path-step", ours);
    Timing numpy = python("numpy_pdd.py", "naive", "252", "1", "5");
    print("NumPy        %7.2f ns, %.1f x slower", numpy.nanos(DAYS), numpy.nanos(DAYS) / ours);
    numpy.check("NumPy", pdd);
    // So far under its cost that no path is left out of the last six months.
    PddModel fallen =
        BaseCase.model(Line.of("A", 1, 110, 10, 0.3), 1, BaseCase.naiveDaily().method());
    double taken = nanosPerPath(fallen, Stop.after(1 << 21)) / (DAYS / 2.0);
    print(
        "  a step that Provisor does take: %.2f ns, %.1f x faster than NumPy's",
        taken, numpy.nanos(DAYS) / taken);
    Finmath.run(20);
    Timing finmath = Finmath.run(100);
    print("finmath-lib  %7.2f ns, %.1f x slower", finmath.nanos(DAYS), finmath.nanos(DAYS) / ours);
    finmath.check("finmath-lib", pdd);
    Timing quantLib = python("quantlib_barrier.py", "200000");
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

  private static void timeToPrecision() {
    double target = 1e-4;
    Timing numpy = python("numpy_pdd.py", "bridge", "12", "15", "5");
    double needed = numpy.variance() * Math.pow(Gaussian.width(0.95) / (target * numpy.mean()), 2);
    double seconds = needed * numpy.seconds() / numpy.paths();
    double ours =
        Child.medianSeconds(
            9,
            "",
            List.of(
                Child.provisor("--set", "horizons=15", "--set", "stop.relativeError=" + target)))[
            0];
    print(
        "15 years to 0.01%%: %.2f s, whole process; NumPy's monthly bridge would take %.0f s, %.0f x longer",
        ours, seconds, seconds / ours);
    numpy.check(
        "NumPy",
        BaseCase.run(
                BaseCase.model(BaseCase.LINE, 15, Method.of(Method.Name.EXACT)), Stop.at(target))
            .estimate(0, 0.95));
  }

  private static Timing python(String script, String... arguments) {
    double[] figures = figures(script, arguments);
    return new Timing(figures[0], figures[1], figures[2], figures[3]);
  }

  /** What a script of bench/peers prints. */
  static double[] figures(String script, String... arguments) {
    List<String> command =
        Stream.concat(Stream.of(PYTHON, "bench/peers/" + script), Stream.of(arguments)).toList();
    return Pattern.compile(" ")
        .splitAsStream(Child.run(command, "").output().strip())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
