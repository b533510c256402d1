package dev.provisor.gaussian;

import dev.provisor.gaussian.HestonAsset.HestonLine;
import dev.provisor.random.Kernel;

/** Follows one line of a {@link HestonAsset} over a block of paths, and sums its charges. */
final class HestonLinePaths {
  private final Kernel kernel;
  private final TimeGrid grid;
  private final BarrierWatch watch;
  private final LineCharges charges;
  private final float[] work = Kernel.block();

  /** The log price at the last point, less the mean that it would have with no beta. */
  private final float[] centred = Kernel.block();

  private HestonLine line;
  private LogLevels levels;

  HestonLinePaths(Kernel kernel, GaussianModel model, TimeGrid grid, HestonLine line) {
    this.kernel = kernel;
    this.grid = grid;
    this.line = line;
    levels = LogLevels.of(line.position());
    watch = new BarrierWatch(kernel, grid, Kernel.block());
    charges = new LineCharges(kernel, model, grid);
  }

  /** Starts a new block of paths, of this line or of another. */
  void restart(HestonLine next) {
    line = next;
    levels = LogLevels.of(next.position());
    charges.open(next.position());
  }

  void openWindow(int year, HestonFactor asset, float[] own, float[] rateIntegral) {
    moveTo(asset, own, rateIntegral);
    watch.look(0, centred, levels.centredBarrier(mean(year, 0)), 0, work);
  }

  /** Looks at a point of the window, at the end of a step over which the asset had a variance. */
  void watch(
      int year,
      int point,
      HestonFactor asset,
      float[] own,
      float[] rateIntegral,
      float[] variance) {
    moveTo(asset, own, rateIntegral);
    float barrier = levels.centredBarrier(mean(year, point));
    if (grid.bridged()) {
      double volatility = line.position().logPrice().volatility();
      float ofOwn = (float) (volatility * volatility * grid.step().length());
      kernel.affine(work, (float) (line.beta() * line.beta()), variance, ofOwn);
      watch.bridge(centred, barrier, work);
    } else {
      watch.look(point, centred, barrier, 0, work);
    }
  }

  void closeYear(int year, float[] rateIntegral) {
    double mean = mean(year, grid.steps());
    watch.close(centred, levels.centredClosing(mean), mean, work);
    charges.ledger.close(year, work, watch.survival);
    charges.book(year, exponent -> kernel.affine(exponent, -1, rateIntegral, 0));
  }

  void addTo(ChargeSums sums, int horizon, int lanes) {
    charges.addTo(sums, line.index(), horizon, lanes, 1);
  }

  private void moveTo(HestonFactor asset, float[] own, float[] rateIntegral) {
    float beta = (float) line.beta();
    float volatility = (float) line.position().logPrice().volatility();
    kernel.combine(centred, beta, asset.logReturn, volatility, own, 1, rateIntegral);
    kernel.add(centred, beta * (1 - beta) / 2, asset.totalVariance);
  }

  private double mean(int year, int point) {
    return levels.start() + grid.mean(line.position().logPrice(), year, point);
  }
}
