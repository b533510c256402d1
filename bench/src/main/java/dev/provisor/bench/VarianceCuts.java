package dev.provisor.bench;

import static dev.provisor.bench.BaseCase.print;

import dev.provisor.impairment.Figures;
import dev.provisor.impairment.Line;
import dev.provisor.impairment.Method;
import dev.provisor.impairment.PddModel;
import dev.provisor.random.Sampling;
import dev.provisor.study.Stop;
import java.util.Optional;
import java.util.stream.LongStream;

/** What the default sampling saves. */
final class VarianceCuts {
  private VarianceCuts() {}

  static void report() {
    for (int horizon : new int[] {1, 15}) {
      for (long paths : new long[] {1 << 15, 1 << 20}) {
        double plain = variance(Sampling.PLAIN, horizon, paths);
        print(
            "year %2d, %,9d paths: variance cut %.0f x by sobol, %.1f x by antithetic",
            horizon,
            paths,
            plain / variance(Sampling.SOBOL, horizon, paths),
            plain / variance(Sampling.ANTITHETIC, horizon, paths));
      }
    }
    Method exact = Method.of(Method.Name.EXACT);
    PddModel base = BaseCase.model(BaseCase.LINE, 1, exact);
    PddModel rare = BaseCase.model(Line.of("A", 1, 110, 210, 0.3), 1, exact);
    double probability =
        BaseCase.run(rare, Stop.at(0.01))
            .mean(new Figures(rare).of(0, 1, Figures.OfLine.PROBABILITY));
    double slow = BaseCase.seconds(300, () -> BaseCase.run(rare, Stop.at(0.01)));
    double usual = BaseCase.seconds(300, () -> BaseCase.run(base, Stop.at(0.001)));
    print(
        "a line impaired with probability %.1e, to 1%%: %.2f ms, %.2f x the base case to 0.1%%",
        probability, 1e3 * slow, slow / usual);
  }

  /** Averaged over seeds, since one run's own estimate is only good to a quarter. */
  private static double variance(Sampling sampling, int horizon, long paths) {
    PddModel model =
        BaseCase.model(
            BaseCase.LINE, horizon, new Method(Method.Name.EXACT, Optional.empty(), sampling));
    return LongStream.range(0, 16)
        .mapToObj(model::withSeed)
        .mapToDouble(
            seeded ->
                Math.pow(BaseCase.run(seeded, Stop.after(paths)).estimate(0, 0.95).stdError(), 2))
        .average()
        .orElseThrow();
  }
}
