package dev.provisor.rates;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** A {@link LognormalFactor} about the level that fits it to today's curve. */
final class BlackKarasinskiPath implements RatePath {
  private final BlackKarasinskiGrid grid;
  private final LognormalFactor factor;
  private final double shift;
  private final double length;
  private final double[] levels;
  private final double[] logStepLevels;

  /** For each term, the bond of each step. Each is priced when it is first asked for. */
  private final Map<Double, DoubleUnaryOperator[]> bonds = new HashMap<>();

  private int now;
  private double integral;

  BlackKarasinskiPath(BlackKarasinski model, double length, int steps, double riskPrice) {
    this.length = length;
    grid = model.grid();
    shift = model.shift();
    factor = new LognormalFactor(model.speed(), model.logVariance(), 0, length, riskPrice);
    levels = new double[steps + 1];
    logStepLevels = new double[steps];
    Arrays.setAll(levels, k -> grid.level(k * length));
    Arrays.setAll(logStepLevels, k -> FastMath.log(grid.meanLevel(k * length, (k + 1) * length)));
  }

  @Override
  public int draws() {
    return LognormalFactor.DRAWS;
  }

  @Override
  public void restart() {
    factor.restart();
    now = 0;
    integral = 0;
  }

  @Override
  public void advance(double[] normals, int from) {
    integral += length * (shift + factor.advance(logStepLevels[now++], normals, from));
  }

  @Override
  public double rate() {
    return shift + levels[now] * FastMath.exp(factor.value());
  }

  @Override
  public double integral() {
    return integral;
  }

  @Override
  public double zeroCoupon(double term) {
    DoubleUnaryOperator[] byStep =
        bonds.computeIfAbsent(term, any -> new DoubleUnaryOperator[levels.length]);
    DoubleUnaryOperator bond = byStep[now];
    if (bond == null) {
      bond = grid.bond(now * length, now * length + term);
      byStep[now] = bond;
    }
    return Math.max(Double.MIN_NORMAL, bond.applyAsDouble(factor.value()));
  }
}
