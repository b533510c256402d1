package dev.provisor.solvency;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.stats.Estimate;
import dev.provisor.stats.Sample;
import dev.provisor.text.Message;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Simulation within simulation. Inner noise spreads NAV1 and pushes its quantile outwards, in
 * proportion to the noise's variance (Gordy and Juneja). Each scenario is therefore valued on two
 * independent halves: one half has twice the variance, hence twice the bias, of their mean.
 */
public record Nested(
    @Key(doc = "Inner paths of a scenario near the quantile; an even number.", orElse = "1000")
        int innerPaths,
    @Key(
            doc =
                "Stratify the inner paths, and spare them in scenarios far from the quantile. Otherwise every scenario gets them all, independent.",
            orElse = "true")
        boolean adaptive)
    implements Revaluation {

  /** Each round has this many times the paths of the one before, and the first at least as many. */
  private static final int GROWTH = 4;

  public Nested {
    Require.between(innerPaths, 2, 100_000, "innerPaths");
    Require.that(innerPaths % 2 == 0, "innerPaths", message("solvency.oddInnerPaths", innerPaths));
  }

  @Override
  public boolean stratified() {
    return adaptive;
  }

  @Override
  public double nanos() {
    return 100 + innerPaths * (adaptive ? 0.2 : 2);
  }

  @Override
  public Navs revalue(BalanceSheet sheet, double[] factors, InnerPaths inner, double guess) {
    BalanceSheet.Position position = sheet.yearEnd();
    Guarantee guarantee = position.guarantee();
    double[] navs = new double[factors.length];
    double[] halves = new double[2 * factors.length];
    int[] undecided = IntStream.range(0, factors.length).toArray();
    for (int paths : rounds()) {
      double[] prices =
          Arrays.stream(undecided).mapToDouble(i -> sheet.price(factors[i])).toArray();
      double[] first = inner.values(guarantee, prices, paths);
      double[] second = inner.values(guarantee, prices, paths);
      for (int k = 0; k < undecided.length; k++) {
        int i = undecided[k];
        halves[2 * i] = position.nav(prices[k], first[k]);
        halves[2 * i + 1] = position.nav(prices[k], second[k]);
        navs[i] = (halves[2 * i] + halves[2 * i + 1]) / 2;
      }
      // Stratification bounds the error. A scenario further than that from the guess is known to
      // be above or below it, and needs no more paths.
      double errorBound = guarantee.range() / paths;
      undecided =
          Arrays.stream(undecided).filter(i -> Math.abs(navs[i] - guess) < errorBound).toArray();
    }
    return new Navs(navs, List.of(Sample.of(navs), Sample.of(halves)), 0);
  }

  /**
   * The bias is the quantile of the halves less that of their means. When inner noise dominates,
   * the bias grows as its standard deviation instead, and is 1 / (sqrt(2) - 1) = 2.41 times this
   * estimate. The slack covers that case.
   */
  @Override
  public Bias bias(BalanceSheet sheet, List<Sample> samples, Estimate control) {
    double tail = 1 - sheet.level();
    double bias = samples.get(1).quantile(tail) - samples.get(0).quantile(tail);
    return new Bias(Estimate.exact(bias), 2 * Math.abs(bias));
  }

  /** The paths of a half in each round, rising. */
  private int[] rounds() {
    int most = innerPaths / 2;
    return IntStream.iterate(
            most, paths -> paths == most || (adaptive && paths >= GROWTH), paths -> paths / GROWTH)
        .sorted()
        .toArray();
  }

  Message describe() {
    return adaptive
        ? message("solvency.nestedStratified", innerPaths)
        : message("solvency.nestedIndependent", innerPaths);
  }
}
