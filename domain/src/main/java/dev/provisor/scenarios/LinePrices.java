package dev.provisor.scenarios;

import dev.provisor.random.Seed;
import dev.provisor.stats.CorrelationMatrix;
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
  /** Keeps a price that rounding lifts a hair over a level from ending the search for the high. */
  private static final double ROUNDING = 1e-12;

  private final ScenarioSource.Reader reader;
  private final ScenarioSource.Request request;
  private final List<ObservationWindow> windows;
  private final List<LineDynamics> lines;
  private final LineReturn[] returns;
  private final WindowHigh[] highs;
  private final OwnShocks ownShocks;

  /** That of {@link LineDynamics#RATES}, then one for each asset. */
  private final List<AssetWindow> assets;

  private final double[] assetLoadings;
  private final FactorNormals assetNormals;
  private final FactorNormals ownNormals;
  private final double[] prices;
  private final double[] shocks;
  private final double[] ownAtStart;
  private final double[] ownAtEnd;

  private Scenario scenario;
  private DoubleSupplier normals = () -> 0;
  private Seed fills;
  private int closing;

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
    returns = lines.stream().map(line -> LineReturn.of(line, source)).toArray(LineReturn[]::new);
    double[][] correlations = source.assetCorrelations();
    double[] factor =
        CorrelationMatrix.commonFactor(correlations.length, (i, j) -> correlations[i][j]);
    assetLoadings = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(factor)).toArray();
    assets = Stream.generate(AssetWindow::new).limit(assetLoadings.length).toList();
    assetNormals = new FactorNormals(assetLoadings);
    ownNormals = new FactorNormals(ownShocks.commonFactor());
    highs = new WindowHigh[returns.length];
    Arrays.setAll(highs, line -> new WindowHigh(returns[line], asset(line), ownNormals));
    prices = new double[returns.length];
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
    double rateIntegral = scenario.rateIntegral(window.end());
    for (int line = 0; line < prices.length; line++) {
      prices[line] =
          asset(line).closing(returns[line], rateIntegral, ownAtEnd[lines.get(line).security()]);
    }
    // In a loop of their own, the exponentials overlap.
    for (int line = 0; line < prices.length; line++) {
      prices[line] = lines.get(line).price() * FastMath.exp(prices[line]);
    }
  }

  /** At the closing. */
  public double price(int line) {
    return prices[line];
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
    ObservationWindow window = windows.get(closing);
    if (!asset(line).isFilled()) {
      assetNormals.select(1 + lines.get(line).asset());
      asset(line).fill(scenario, window, assetNormals);
    }
    int security = lines.get(line).security();
    ownNormals.select(security);
    return window.isContinuous()
        ? highs[line].continuous(ownAtStart[security], ownAtEnd[security], floor, enough)
        : highs[line].atLooks(ownAtStart[security], ownAtEnd[security], floor, enough);
  }

  private AssetWindow asset(int line) {
    return assets.get(1 + lines.get(line).asset());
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
