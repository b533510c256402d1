package dev.provisor.gaussian;

import dev.provisor.random.Kernel;
import dev.provisor.random.Lanes;
import dev.provisor.random.Normals;
import dev.provisor.random.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Takes the steps inside a window, only on the paths where some line may close under its threshold.
 * On the others the barrier cannot matter, and one long step has the same law.
 *
 * <p>The closing prices are known beforehand, except for the residuals of the rate's integral. A
 * path is left out only if no residual that can be drawn would take it under a threshold.
 */
final class FineSteps {
  /** The number of points of the first window that take Sobol coordinates. */
  private static final int SOBOL_POINTS = 5;

  private final Kernel kernel;
  private final TimeGrid grid;
  private final Normals normals;
  private final BrownianFactor priceFactor;
  private final BrownianFactor rateFactor;
  private final float[][] sobolDraws;
  private final Lanes lanes = new Lanes();
  private final float[] atRisk = Kernel.block();
  private final float[][] expectedIntegrals = Kernel.blocks(2);
  private final Map<Integer, PathsAtRisk> byWidth = new HashMap<>();

  FineSteps(
      Kernel kernel,
      TimeGrid grid,
      Normals normals,
      BrownianFactor priceFactor,
      BrownianFactor rateFactor) {
    this.kernel = kernel;
    this.grid = grid;
    this.normals = normals;
    this.priceFactor = priceFactor;
    this.rateFactor = rateFactor;
    sobolDraws = Kernel.blocks(sobolCoordinates(grid));
  }

  static int sobolCoordinates(TimeGrid grid) {
    return Math.min(SOBOL_POINTS, grid.steps() - 1);
  }

  /** Starts a block, with the Sobol coordinates from a rank on. */
  void restart(int rank) {
    for (int point = 0; point < sobolDraws.length; point++) {
      normals.leading(sobolDraws[point], rank + point);
    }
  }

  /**
   * Moves both factors from mid-year to their values at the year end, and gives each line its
   * chance of having stayed under the barrier.
   */
  void crossWindow(int year, List<LinePaths> lines, float[] priceEnd, float[] rateEnd) {
    priceFactor.expectedIntegral(expectedIntegrals[0], grid.window(), priceEnd);
    rateFactor.expectedIntegral(expectedIntegrals[1], grid.window(), rateEnd);
    FactorValues closing = new FactorValues(priceEnd, expectedIntegrals[0], expectedIntegrals[1]);
    Arrays.fill(atRisk, 0);
    for (LinePaths line : lines) {
      line.flagAtRisk(atRisk, year, closing);
    }
    lanes.choose(atRisk);
    PathsAtRisk paths = byWidth.computeIfAbsent(lanes.width(), PathsAtRisk::new);
    normals.streams().branch(paths.streams, lanes);
    paths.price.takeOver(priceFactor, priceEnd);
    paths.rate.takeOver(rateFactor, rateEnd);
    if (lanes.width() > 0) {
      paths.crossWindow(year, lines);
    }
  }

  /** One factor on the paths at risk, with the value at which its motion must end. */
  private final class PinnedFactor {
    private final BrownianFactor factor;
    private final float[] end;

    PinnedFactor(Streams streams, int width) {
      factor = new BrownianFactor(kernel, grid, streams, width);
      end = new float[width];
    }

    /** Copies the paths at risk out of a whole block, which then crosses the window in one step. */
    void takeOver(BrownianFactor whole, float[] wholeEnd) {
      lanes.gather(factor.motion, whole.motion);
      lanes.gather(factor.integral, whole.integral);
      lanes.gather(end, wholeEnd);
      whole.stepTo(grid.window(), wholeEnd);
    }
  }

  /** The paths at risk, packed into a narrower block. */
  private final class PathsAtRisk {
    private final Streams streams;
    private final PinnedFactor price;
    private final PinnedFactor rate;
    private final float[] draw;
    private final float[] scratch;
    private final List<BarrierWatch> watches = new ArrayList<>();

    PathsAtRisk(int width) {
      streams = new Streams(kernel, width);
      price = new PinnedFactor(streams, width);
      rate = new PinnedFactor(streams, width);
      draw = new float[width];
      scratch = new float[width];
    }

    void crossWindow(int year, List<LinePaths> lines) {
      while (watches.size() < lines.size()) {
        watches.add(new BarrierWatch(kernel, grid, new float[draw.length]));
      }
      FactorValues factors = FactorValues.of(price.factor, rate.factor);
      for (int point = 0; point <= grid.steps(); point++) {
        if (point > 0) {
          advance(year, point);
        }
        for (int i = 0; i < lines.size(); i++) {
          lines.get(i).watch(watches.get(i), year, point, factors, scratch);
        }
      }
      lanes.scatter(priceFactor.integral, price.factor.integral);
      lanes.scatter(rateFactor.integral, rate.factor.integral);
      for (int i = 0; i < lines.size(); i++) {
        lanes.scatter(lines.get(i).survival(), watches.get(i).survival);
      }
    }

    /** The last step needs no new draw: its end is known, so the draw has a weight of zero. */
    private void advance(int year, int point) {
      int left = grid.steps() - point + 1;
      if (year == 0 && point <= sobolDraws.length) {
        lanes.gather(draw, sobolDraws[point - 1]);
      } else if (left > 1) {
        streams.next(draw);
      }
      price.factor.stepToward(price.end, left, draw);
      if (left > 1) {
        streams.next(draw);
      }
      rate.factor.stepToward(rate.end, left, draw);
    }
  }
}
