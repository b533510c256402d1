package dev.provisor.rates;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The shocks of the standard formula to zero-coupon rates, which are compounded once a year. The
 * defaults are those of Delegated Regulation 2015/35.
 */
public record RateShocks(
    @Key(
            doc = "Relative change of each zero-coupon rate, or a file. Linear between maturities.",
            orElse = STANDARD)
        @FromFile(FromFile.Layout.ROWS)
        List<Change> rates,
    @Key(doc = "Least rise of a rate under the upward shock.", orElse = "0.01") double leastRise) {
  /** The regulation's table, as the default of a key. */
  public static final String STANDARD =
      """
      [{"maturity": 1, "up": 0.70, "down": 0.75}, {"maturity": 2, "up": 0.70, "down": 0.65},
       {"maturity": 3, "up": 0.64, "down": 0.56}, {"maturity": 4, "up": 0.59, "down": 0.50},
       {"maturity": 5, "up": 0.55, "down": 0.46}, {"maturity": 6, "up": 0.52, "down": 0.42},
       {"maturity": 7, "up": 0.49, "down": 0.39}, {"maturity": 8, "up": 0.47, "down": 0.36},
       {"maturity": 9, "up": 0.44, "down": 0.33}, {"maturity": 10, "up": 0.42, "down": 0.31},
       {"maturity": 11, "up": 0.39, "down": 0.30}, {"maturity": 12, "up": 0.37, "down": 0.29},
       {"maturity": 13, "up": 0.35, "down": 0.28}, {"maturity": 14, "up": 0.34, "down": 0.28},
       {"maturity": 15, "up": 0.33, "down": 0.27}, {"maturity": 16, "up": 0.31, "down": 0.28},
       {"maturity": 17, "up": 0.30, "down": 0.28}, {"maturity": 18, "up": 0.29, "down": 0.28},
       {"maturity": 19, "up": 0.27, "down": 0.29}, {"maturity": 20, "up": 0.26, "down": 0.29},
       {"maturity": 90, "up": 0.20, "down": 0.20}]""";

  /** The shocks to the rate of one maturity. */
  public record Change(
      @Key(doc = "Maturity in years.") double maturity,
      @Key(doc = "Relative rise.") double up,
      @Key(doc = "Relative fall. A negative rate does not fall.") double down) {
    public Change {
      check(maturity, up, down);
    }

    public static void check(double maturity, double up, double down) {
      Require.between(maturity, 0, 200, "maturity");
      Require.fraction(up, 0, 5, "up");
      Require.fraction(down, 0, 1, "down");
    }
  }

  public RateShocks {
    Require.size(rates, 1, 200, "rates");
    rates = Maturities.sorted(rates, Change::maturity, "rates");
    Require.fraction(leastRise, 0, 0.1, "leastRise");
  }

  public double raised(double rate, double maturity) {
    return rate + Math.max(leastRise, rate * at(maturity, Change::up));
  }

  public double lowered(double rate, double maturity) {
    return rate - Math.max(0, rate * at(maturity, Change::down));
  }

  private double at(double maturity, ToDoubleFunction<Change> side) {
    Change before = rates.get(0);
    for (Change after : rates) {
      if (after.maturity() > maturity) {
        double span = after.maturity() - before.maturity();
        double share = span == 0 ? 0 : (maturity - before.maturity()) / span;
        return (1 - share) * side.applyAsDouble(before) + share * side.applyAsDouble(after);
      }
      before = after;
    }
    return side.applyAsDouble(before);
  }
}
