package dev.provisor.scenarios;

import dev.provisor.market.LogPath;
import dev.provisor.random.Seed;
import dev.provisor.stats.CorrelationMatrix;
import dev.provisor.stats.Gaussian;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * The prices of some lines along the scenarios of a source, closing after closing, with the highest
 * price of each window. For one thread.
 *
 * <p>Closing prices come first. The path inside a window is then drawn between its known ends, as a
 * Brownian bridge, and only for the lines whose high is asked for.
 */
public final class LinePrices {
  /** A bridge passes a level with chance exp(-x). Beyond this x, a double cannot tell it from 0. */
  private static final double OUT_OF_REACH = 37;

  /** Looks at which the chance of passing a level is under exp(-20), or 2e-9, are not drawn. */
  private static final double UNLIKELY = 20;

  /** About the root of the number of weekdays left in the window of a landing. */
  private static final int STRIDE = 8;

  /** Keeps a price that rounding lifts a hair over a level from ending the search for the high. */
  private static final double ROUNDING = 1e-12;

  private final ScenarioSource.Reader reader;
  private final ScenarioSource.Request request;
  private final List<ObservationWindow> windows;
  private final List<LineDynamics> lines;
  private final double[] drifts;
  private final OwnShocks ownShocks;

  /** That of {@link LineDynamics#RATES}, then one for each asset. */
  private final List<AssetWindow> assets;

  private final double[] assetLoadings;
  private final FactorNormals assetNormals;
  private final FactorNormals ownNormals;
  private final double[] shocks;
  private final double[] ownAtStart;
  private final double[] ownAtEnd;
  private double[] ownAtLooks = {};
  private Scenario scenario;
  private DoubleSupplier normals = () -> 0;
  private Seed fills;
  private int closing;
  private double rateIntegral;

  public LinePrices(
      ScenarioSource source,
      ScenarioSource.Request request,
      List<ObservationWindow> windows,
      List<LineDynamics> lines,
      OwnShocks ownShocks) {
    this.request = request;
    this.windows = windows;
    this.lines = lines;
    this.ownShocks = ownShocks;
    reader = source.open(request);
    drifts = lines.stream().mapToDouble(line -> drift(line, source)).toArray();
    double[][] correlations = source.assetCorrelations();
    double[] factor =
        CorrelationMatrix.commonFactor(correlations.length, (i, j) -> correlations[i][j]);
    assetLoadings = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(factor)).toArray();
    assets = Stream.generate(AssetWindow::new).limit(assetLoadings.length).toList();
    assetNormals = new FactorNormals(assetLoadings);
    ownNormals = new FactorNormals(ownShocks.commonFactor());
    shocks = new double[ownShocks.commonFactor().length];
    ownAtStart = new double[shocks.length];
    ownAtEnd = new double[shocks.length];
    scenario = reader.scenario(0);
    fills = request.seed();
  }

  /** Goes to the start of a scenario, which it gives. */
  public Scenario start(long number) {
    scenario = reader.scenario(number);
    // The source names its own streams from 0 up.
    Seed seed = request.seed().child(-2);
    boolean paired = request.antithetic();
    normals = seed.child(0).child(paired ? number / 2 : number).normals(paired && number % 2 == 1);
    fills = seed.child(1).child(number);
    for (int i = 0; i < assets.size(); i++) {
      assets.get(i).restart(i == 0 ? scenario.rateShocks() : scenario.excessReturn(i - 1));
    }
    Arrays.fill(ownAtEnd, 0);
    closing = -1;
    return scenario;
  }

  /** Moves on to the next closing. */
  public void advance() {
    double before = closing < 0 ? 0 : windows.get(closing).end();
    ObservationWindow window = windows.get(++closing);
    double commonAtStart = normals.getAsDouble();
    double commonAtEnd = normals.getAsDouble();
    for (int i = 0; i < assets.size(); i++) {
      assets.get(i).advance(window, tied(i, commonAtStart), tied(i, commonAtEnd));
    }
    // Drawn even when no line needs them, so that a run which bumps a zero stays in step.
    moveOwn(ownAtStart, ownAtEnd, window.start() - before);
    moveOwn(ownAtEnd, ownAtStart, window.end() - window.start());
    assetNormals.restart(fills.child(2L * closing));
    ownNormals.restart(fills.child(2L * closing + 1));
    rateIntegral = scenario.rateIntegral(window.end());
  }

  /** At the closing. */
  public double price(int line) {
    LineDynamics dynamics = lines.get(line);
    AssetWindow asset = assets.get(1 + dynamics.asset());
    double log =
        drifts[line] * windows.get(closing).end()
            + followed(dynamics, rateIntegral, asset.closingValue(), asset.closingVariance())
            + dynamics.ownVolatility() * ownAtEnd[dynamics.security()];
    return dynamics.price() * FastMath.exp(log);
  }

  /** The highest price that was seen in the window. */
  public double high(int line) {
    double log = logHigh(line, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return lines.get(line).price() * FastMath.exp(log);
  }

  /** A price that is on the same side of a level as {@link #high}, and is quicker to find. */
  public double highAgainst(int line, double level) {
    double today = lines.get(line).price();
    if (today == 0) {
      return 0;
    }
    double logLevel = FastMath.log(level / today);
    return today * FastMath.exp(logHigh(line, logLevel, logLevel + ROUNDING));
  }

  /**
   * The highest log return in the window.
   *
   * @param floor a high under it need not be found
   * @param enough the search ends above it
   */
  private double logHigh(int line, double floor, double enough) {
    LineDynamics dynamics = lines.get(line);
    ObservationWindow window = windows.get(closing);
    AssetWindow asset = assets.get(1 + dynamics.asset());
    if (!asset.isFilled()) {
      asset.fill(scenario, window, assetNormals.of(1 + dynamics.asset()));
    }
    DoubleSupplier draws =
        dynamics.ownVolatility() > 0 ? ownNormals.of(dynamics.security()) : () -> 0;
    return window.isContinuous()
        ? continuousHigh(line, asset, draws, floor, enough)
        : highAtLooks(line, asset, draws, floor, enough);
  }

  private double continuousHigh(
      int line, AssetWindow asset, DoubleSupplier draws, double floor, double enough) {
    LineDynamics dynamics = lines.get(line);
    LogPath seen = asset.seen();
    double end = windows.get(closing).end();
    double own = ownAtStart[dynamics.security()];
    double log = logReturn(line, asset, 0, own);
    double high = log;
    for (int knot = 1; knot <= seen.last() && high <= enough; knot++) {
      double from = seen.time(knot - 1);
      own = between(own, from, ownAtEnd[dynamics.security()], end, seen.time(knot), draws);
      double before = log;
      log = logReturn(line, asset, knot, own);
      high = Math.max(high, log);
      double ofAsset = dynamics.beta() * Math.sqrt(seen.variance(knot) - seen.variance(knot - 1));
      double ofOwn = dynamics.ownVolatility() * Math.sqrt(Math.max(0, seen.time(knot) - from));
      double variance = ofAsset * ofAsset + ofOwn * ofOwn;
      double shock = ofAsset * asset.highShock(knot) + ofOwn * draws.getAsDouble();
      double level = Math.max(floor, high);
      if (2 * (level - before) * (level - log) < OUT_OF_REACH * variance) {
        high = Math.max(high, bridgeHigh(before, log, variance, shock / Math.sqrt(variance)));
      }
    }
    return high;
  }

  /**
   * Draws one look in {@link #STRIDE} first, which settles most paths. The looks between them then
   * come in order, so that each keeps its random number, up to the last that could pass the level.
   */
  private double highAtLooks(
      int line, AssetWindow asset, DoubleSupplier draws, double floor, double enough) {
    int security = lines.get(line).security();
    LogPath seen = asset.seen();
    int looks = seen.last();
    if (ownAtLooks.length <= looks) {
      ownAtLooks = new double[looks + 1];
    }
    double[] own = ownAtLooks;
    own[0] = ownAtStart[security];
    double end = windows.get(closing).end();
    double high = Double.NEGATIVE_INFINITY;
    for (int from = 0; from < looks && high <= enough; from += STRIDE) {
      int to = Math.min(looks, from + STRIDE);
      own[to] = between(own[from], seen.time(from), ownAtEnd[security], end, seen.time(to), draws);
      high = Math.max(high, logReturn(line, asset, to, own[to]));
    }
    int reach = high <= enough ? lastInReach(line, asset, Math.max(floor, high)) : 0;
    for (int look = 1; look < reach && high <= enough; look++) {
      if (look % STRIDE != 0) {
        int to = Math.min(looks, look - look % STRIDE + STRIDE);
        own[look] =
            between(
                own[look - 1], seen.time(look - 1), own[to], seen.time(to), seen.time(look), draws);
        high = Math.max(high, logReturn(line, asset, look, own[look]));
      }
    }
    return high;
  }

  /** The look that ends the last stride in which the price could pass a level; 0 if none could. */
  private int lastInReach(int line, AssetWindow asset, double level) {
    LogPath seen = asset.seen();
    double volatility = lines.get(line).ownVolatility();
    for (int from = (seen.last() - 1) / STRIDE * STRIDE; from >= 0; from -= STRIDE) {
      int to = Math.min(seen.last(), from + STRIDE);
      double room = Double.POSITIVE_INFINITY;
      for (int look = from + 1; look < to; look++) {
        double left = level - logReturn(line, asset, look, 0);
        room = left < room ? left : room;
      }
      double before = room - volatility * ownAtLooks[from];
      double after = room - volatility * ownAtLooks[to];
      double variance = volatility * volatility * (seen.time(to) - seen.time(from));
      if (before < 0 || 2 * before * after < UNLIKELY * variance) {
        return to;
      }
    }
    return 0;
  }

  /** Draws a Brownian motion at a time between two at which it is known. */
  private static double between(
      double first, double start, double last, double end, double time, DoubleSupplier draws) {
    double left = end - start;
    double length = time - start;
    double share = left - length > LogPath.SAME_TIME ? length / left : 1;
    return first + LogPath.bridge(last - first, left, share, draws.getAsDouble());
  }

  /**
   * Draws the maximum of a Brownian bridge from a to b, by inverting P(max > m) = exp(-2 (m - a) (m
   * - b) / variance). Two lines' normals are correlated as their prices are.
   */
  private static double bridgeHigh(double a, double b, double variance, double normal) {
    double reach = -2 * variance * FastMath.log(Gaussian.cdf(-normal));
    return (a + b + Math.sqrt((b - a) * (b - a) + reach)) / 2;
  }

  private double logReturn(int line, AssetWindow asset, int knot, double own) {
    LineDynamics dynamics = lines.get(line);
    LogPath seen = asset.seen();
    return drifts[line] * seen.time(knot)
        + followed(dynamics, asset.rateIntegral(knot), seen.value(knot), seen.variance(knot))
        + dynamics.ownVolatility() * own;
  }

  /** I + beta X + beta (1 - beta) V / 2. */
  private static double followed(
      LineDynamics line, double rateIntegral, double excess, double variance) {
    return (line.earnsShortRate() ? rateIntegral : 0)
        + line.beta() * (excess + (1 - line.beta()) * variance / 2);
  }

  /** The part of a log return that is linear in time, a year. */
  private static double drift(LineDynamics line, ScenarioSource source) {
    double ofJumps =
        line.asset() == LineDynamics.RATES
            ? 0
            : line.beta() * source.jumpCompensation(line.asset(), 1)
                - source.jumpCompensation(line.asset(), line.beta());
    return line.trend() + ofJumps - line.ownVolatility() * line.ownVolatility() / 2;
  }

  private double tied(int asset, double common) {
    double loading = assetLoadings[asset];
    return loading * common + Math.sqrt(1 - loading * loading) * normals.getAsDouble();
  }

  private void moveOwn(double[] to, double[] from, double length) {
    // No time passes before a window that is open already.
    if (length > 0) {
      ownShocks.draw(normals, shocks);
    }
    double root = Math.sqrt(Math.max(0, length));
    for (int i = 0; i < to.length; i++) {
      to[i] = from[i] + root * shocks[i];
    }
  }
}
