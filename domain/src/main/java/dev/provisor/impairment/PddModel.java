package dev.provisor.impairment;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.BadInput;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;
import dev.provisor.rates.GaussianRate;
import dev.provisor.rates.ShortRate;
import java.util.List;

/** All that fixes the law of the provisions and how it is sampled: a study, less when to stop. */
public record PddModel(
    @Key(doc = "Fixes the random numbers.", orElse = "1") long seed,
    @Key(doc = "Years at which figures are wanted.", orElse = "[1]") List<Integer> horizons,
    @Key(doc = "Model of the short rate.", orElse = "{}") ShortRate rates,
    @Key(doc = "The equity lines and their correlations.") Portfolio portfolio,
    @Key(doc = "The impairment rule.", orElse = "{}") Rule rule,
    @Key(doc = "The numerical method.", orElse = "{}") Method method,
    @Key(doc = "How charges are discounted; the first year never is.", orElse = "\"initial-rate\"")
        Discounting discounting) {
  private static final int MOST_YEARS = 150;

  public PddModel {
    Require.size(horizons, 1, MOST_YEARS, "horizons");
    horizons.forEach(horizon -> Require.between(horizon, 1, MOST_YEARS, "horizons"));
    Require.distinct(horizons, "horizons");
    horizons = horizons.stream().sorted().toList();
    if (!(rates instanceof GaussianRate gaussian)) {
      throw new BadInput(
          "rates.model",
          message("impairment.needsGaussianRate", Names.of(rates.getClass()), method.name()));
    }
    method.requireHonours(rule.trigger().monitoring());
    Require.that(
        !method.isEuler() || gaussian.speed() <= method.stepsPerYear().orElseThrow(),
        "method.stepsPerYear",
        message("impairment.eulerOvershoots"));
    Require.that(
        method.name() != Method.Name.ANALYTIC || horizons.equals(List.of(1)),
        "horizons",
        message("impairment.analyticHorizons", horizons));
  }

  public int years() {
    return horizons.get(horizons.size() - 1);
  }

  public PddModel withSeed(long other) {
    return new PddModel(other, horizons, rates, portfolio, rule, method, discounting);
  }

  public PddModel with(Portfolio other) {
    return new PddModel(seed, horizons, rates, other, rule, method, discounting);
  }

  public PddModel with(Method other) {
    return new PddModel(seed, horizons, rates, portfolio, rule, other, discounting);
  }
}
