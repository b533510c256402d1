package dev.provisor.impairment;

import dev.provisor.gaussian.GaussianModel;
import dev.provisor.gaussian.HestonAsset;
import dev.provisor.gaussian.HestonAsset.HestonLine;
import dev.provisor.gaussian.HestonPaths;
import dev.provisor.gaussian.Position;
import dev.provisor.gaussian.StepChoice;
import dev.provisor.market.Heston;
import dev.provisor.rates.GaussianRate;
import dev.provisor.scenarios.MarketModel;
import dev.provisor.study.Findings;
import dev.provisor.study.Simulation;
import dev.provisor.study.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The fast estimator for an economy in which some lines follow an asset under Heston's model, and
 * the others are lognormal. Only the expected values gain: the rest is the plain estimator's.
 */
record HestonEstimator(PddModel model) implements Estimator {
  /** Whether the study allows it, and no line that follows such an asset is too calm for it. */
  static boolean applies(PddModel model) {
    return GaussianEstimator.appliesBut(
        model,
        (asset, line) ->
            asset instanceof Heston
                && StepChoice.toleratesHalfYears(
                    (GaussianRate) model.source().curve(), model.lineModels().volatility(line)));
  }

  /** Returns the assets under Heston's model, each with the lines that follow it, if any. */
  static List<HestonAsset> assets(PddModel model, GaussianModel gaussian) {
    if (!(model.economy().orElse(null) instanceof MarketModel market)) {
      return List.of();
    }
    double[] rateCorrelations = market.rateCorrelations();
    List<HestonAsset> assets = new ArrayList<>();
    for (int asset = 0; asset < market.assets().size(); asset++) {
      if (market.assets().get(asset).model() instanceof Heston heston) {
        String name = market.assets().get(asset).index().name();
        assets.add(
            new HestonAsset(heston, rateCorrelations[asset], following(name, model, gaussian)));
      }
    }
    return assets;
  }

  /** A line that costs nothing, or is worth nothing, is certain under any model. */
  private static List<HestonLine> following(String asset, PddModel model, GaussianModel gaussian) {
    List<HestonLine> lines = new ArrayList<>();
    for (int index = 0; index < gaussian.positions().size(); index++) {
      Line line = model.portfolio().lines().get(index);
      if (line.asset().equals(Optional.of(asset)) && line.price() > 0 && line.cost() > 0) {
        double ownVolatility = model.lineModels().ownVolatility(line);
        Position own = gaussian.positions().get(index).withVolatility(ownVolatility);
        lines.add(new HestonLine(index, own, line.betaOrOne()));
      }
    }
    return lines;
  }

  @Override
  public Simulation expectations() {
    return new Expectations(model, Optional.empty());
  }

  @Override
  public Simulation expectationsOf(PddModel bumped) {
    return Expectations.like(model, bumped);
  }

  @Override
  public Simulation losses() {
    return plain().losses();
  }

  @Override
  public List<Integer> certainHorizons() {
    return plain().certainHorizons();
  }

  @Override
  public double[] leastLosses() {
    return plain().leastLosses();
  }

  @Override
  public double mostCharged(int horizon) {
    return plain().mostCharged(horizon);
  }

  @Override
  public int stepsPerYear() {
    return HestonPaths.stepsPerYear(GaussianEstimator.translate(model).scheme());
  }

  @Override
  public void describe(Findings.Builder findings, Stop stop) {
    GaussianEstimator.describeSteps(model, stepsPerYear(), findings, stop);
    GaussianModel all = GaussianEstimator.translate(model);
    GaussianModel lognormal = all.without(assets(model, all));
    GaussianEstimator.warnOfBias(lognormal, new StepChoice(lognormal).most(), findings, stop);
  }

  private Estimator plain() {
    return new PathwiseEstimator(model);
  }
}
