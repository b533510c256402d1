package dev.provisor.liability;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.market.Black;
import dev.provisor.rates.GaussianRate;
import java.util.Optional;

/**
 * A contract that pays the value S of its units, with dS = r S dt + volatility S dW under the
 * pricing measure. W is correlated with the shock of the short rate r.
 */
public record UnitLinked(
    @Key(doc = "Value of the units today.") double reserve,
    @Key(doc = "Whole years until the units are paid out.") int maturity,
    @Key(
            doc = "Volatility of the unit, a year, or a file of past prices.",
            orElse = "0.16",
            assumed = true)
        @FromFile(FromFile.Layout.VOLATILITY)
        double volatility,
    @Key(doc = "Correlation of the unit with the short rate.", orElse = "0") double rateCorrelation,
    @Key(doc = "A floor on what is paid at death. Without it, deaths are left out.")
        Optional<DeathGuarantee> deathGuarantee)
    implements Contract {

  public UnitLinked {
    Require.between(reserve, 1e-6, 1e15, "reserve");
    Require.between(maturity, 1, 100, "maturity");
    Require.fraction(volatility, 0, 1, "volatility");
    Require.fraction(rateCorrelation, -1, 1, "rateCorrelation");
    deathGuarantee.ifPresent(guarantee -> guarantee.requireCover(maturity));
  }

  double floor() {
    return deathGuarantee.flatMap(DeathGuarantee::floor).orElse(reserve);
  }

  /** The probability of dying in each year of the contract, for someone alive at its start. */
  double[] deathRates() {
    return deathGuarantee.map(g -> g.deathRates(maturity)).orElseGet(() -> new double[maturity]);
  }

  /** The share of today's contracts that death ends in each year, under a constant surrender. */
  double[] claims(double surrender) {
    double[] claims = deathRates();
    double inForce = 1;
    for (int year = 0; year < maturity; year++) {
      claims[year] *= inForce;
      inForce = (inForce - claims[year]) * (1 - surrender);
    }
    return claims;
  }

  /** The death guarantee under a constant surrender: one put a year, weighted by its claims. */
  double guaranteeValue(GaussianRate rates, double surrender) {
    double[] claims = claims(surrender);

    double value = 0;
    for (int year = 1; year <= maturity; year++) {
      double variance = rates.priceVariance(volatility, rateCorrelation, year);
      value += claims[year - 1] * new Black(reserve, variance).put(floor() * rates.discount(year));
    }
    return value;
  }
}
