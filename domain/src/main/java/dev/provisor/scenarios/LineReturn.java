package dev.provisor.scenarios;

import dev.provisor.market.LogPath;

/**
 * The log return of a line as {@link LineDynamics} states it, with its coefficients worked out:
 * drift t + onRates I + beta X + onVariance V + ownVolatility W.
 */
record LineReturn(
    double drift, double onRates, double beta, double onVariance, double ownVolatility) {

  static LineReturn of(LineDynamics line, ScenarioSource source) {
    double beta = line.beta();
    double ofJumps =
        line.asset() == LineDynamics.RATES
            ? 0
            : beta * source.jumpCompensation(line.asset(), 1)
                - source.jumpCompensation(line.asset(), beta);
    return new LineReturn(
        line.trend() + ofJumps - line.ownVolatility() * line.ownVolatility() / 2,
        line.earnsShortRate() ? 1 : 0,
        beta,
        beta * (1 - beta) / 2,
        line.ownVolatility());
  }

  /** Returns it at a knot of the path of X, given I and W at that time. */
  double at(LogPath asset, int knot, double rateIntegral, double own) {
    return at(asset.time(knot), rateIntegral, asset.value(knot), asset.variance(knot), own);
  }

  double at(double time, double rateIntegral, double excess, double variance, double own) {
    return drift * time
        + onRates * rateIntegral
        + beta * excess
        + onVariance * variance
        + ownVolatility * own;
  }
}
