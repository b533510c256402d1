package dev.provisor.fund;

import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import java.util.List;

/**
 * The share of the reserve surrendered in a year: a base rate, plus a response to the credited rate
 * less the market's. The response is flat outside the four gaps and between the middle two.
 */
public record Surrender(
    @Key(
            doc = "Share that leaves whatever the rates, deaths included.",
            orElse = "0.06",
            assumed = true)
        double base,
    @Key(doc = "Most added to it when the fund pays less than the market.", orElse = "0.3")
        double most,
    @Key(doc = "Most taken from it when the fund pays more.", orElse = "0.05") double relief,
    @Key(
            doc =
                "Credited less market rate at which the rise is whole, at which it ends, at which the relief starts and at which it is whole.",
            orElse = "[-0.05, -0.01, 0.01, 0.03]")
        List<Double> gaps) {
  public Surrender {
    Require.fraction(base, 0, 1, "base");
    Require.fraction(most, 0, 1, "most");
    Require.fraction(relief, 0, 1, "relief");
    Require.size(gaps, 4, 4, "gaps");
    gaps.forEach(gap -> Require.rate(gap, "gaps"));
    Require.that(
        gaps.get(0) < gaps.get(1) && gaps.get(1) <= gaps.get(2) && gaps.get(2) < gaps.get(3),
        "gaps",
        "found " + gaps.stream().map(Names::of).toList() + ", expected rising values");
  }

  double rate(double gap) {
    double rise = most * share((gaps.get(1) - gap) / (gaps.get(1) - gaps.get(0)));
    double fall = relief * share((gap - gaps.get(2)) / (gaps.get(3) - gaps.get(2)));
    return share(base + rise - fall);
  }

  private static double share(double value) {
    return Math.max(0, Math.min(1, value));
  }
}
