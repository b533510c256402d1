package dev.provisor.gaussian;

import dev.provisor.gaussian.HestonAsset.HestonLine;
import dev.provisor.market.HestonVariance;
import dev.provisor.random.BrownianBridge;
import dev.provisor.random.Kernel;
import dev.provisor.random.Normals;
import dev.provisor.random.Seed;
import dev.provisor.rates.RateStep;
import dev.provisor.study.Batch;
import java.util.List;
import java.util.function.Function;

/**
 * Samples the expected values of the lines that follow one {@link HestonAsset}, for one thread. As
 * in {@link PortfolioPaths}, the lines of a group share their motions, and groups are independent.
 * The random part of the rate's integral is drawn at each mid-year and year end, and is linear in
 * between.
 */
public final class HestonPaths {
  private final Kernel kernel;
  private final GaussianModel model;
  private final HestonAsset asset;
  private final TimeGrid grid;
  private final int stepsPerLook;
  private final HestonFactor.Steps firstHalf;
  private final HestonFactor.Steps window;

  private final Normals normals;

  /** Apart, so that lines with no risk of their own can do without it and move no other draw. */
  private final Normals ownNormals;

  private final CoarsePath variancePath;
  private final CoarsePath pricePath;
  private final CoarsePath ownPath;
  private final CoarsePath ratePath;
  private final HestonFactor factor;
  private final BrownianFactor rate;
  private final List<HestonLinePaths> pool;
  private final float[][] moves = Kernel.blocks(3);
  private final float[] rateMotion = Kernel.block();
  private final float[] integralAtMidYear = Kernel.block();
  private final float[] integral = Kernel.block();
  private final float[] own = Kernel.block();

  /**
   * Prepares the paths of an asset.
   *
   * @param base the asset for which the Sobol coordinates are dealt, if this one is bumped
   * @param number tells the random numbers of this asset from those of the others
   */
  public HestonPaths(
      Kernel kernel, GaussianModel model, HestonAsset asset, HestonAsset base, int number) {
    this.kernel = kernel;
    this.model = model;
    this.asset = asset;
    grid = TimeGrid.of(model, stepsPerYear(model.scheme()));
    stepsPerLook = grid.steps() / looksPerWindow(model.scheme());
    firstHalf = HestonFactor.Steps.of(asset.model(), HestonVariance.steps(0.5));
    window = HestonFactor.Steps.of(asset.model(), grid.steps());
    // The motions of the variance, of the rest of the asset's return, and of the lines' own risk.
    PrincipalComponents components =
        PrincipalComponents.of(model.horizons(), 1, 1, hasOwnRisk(base.lines()) ? 1 : 0);

    Seed seed = new Seed(model.seed()).child(2).child(number);

    normals =
        new Normals(kernel, model.scheme().sampling(), seed.child(0), components.coordinates());
    ownNormals = new Normals(kernel, model.scheme().sampling(), seed.child(1), 0);
    Function<PrincipalComponents.Ranks, CoarsePath> path =
        ranks -> new CoarsePath(kernel, normals, grid, components.loadings(), ranks);
    variancePath = path.apply(components.prices().get(0));
    pricePath = path.apply(components.prices().get(1));
    ownPath = path.apply(components.prices().get(2));
    ratePath = path.apply(components.rate());
    factor = new HestonFactor(kernel, normals.streams(), asset.model(), grid.steps());
    rate = new BrownianFactor(kernel, grid, normals.streams(), Kernel.LANES);
    pool =
        asset.lines().stream()
            .limit(LineGroup.SIZE)
            .map(line -> new HestonLinePaths(kernel, model, grid, line))
            .toList();
  }

  /** Returns the pace of the steps in a window: weekly at least, and with one on each look. */
  public static int stepsPerYear(Scheme scheme) {
    int looks = looksPerWindow(scheme);
    return 2 * looks * HestonVariance.steps(0.5 / looks);
  }

  /** Returns roughly what a year of a path costs, in nanoseconds. */
  public static double nanosPerYear(Scheme scheme, HestonAsset asset) {
    int lines = asset.lines().size();
    return stepsPerYear(scheme) * (4 * Math.ceil((double) lines / LineGroup.SIZE) + 0.5 * lines);
  }

  /** Adds the paths of a batch to the sums. They do not depend on the batches run before. */
  public void sample(Batch batch, ChargeSums sums) {
    for (int from = 0; from < asset.lines().size(); from += LineGroup.SIZE) {
      List<HestonLine> lines =
          asset.lines().subList(from, Math.min(asset.lines().size(), from + LineGroup.SIZE));
      List<HestonLinePaths> live = pool.subList(0, lines.size());
      boolean ownRisk = hasOwnRisk(lines);
      normals.startBatch(LineGroup.batchOf(from, batch));
      ownNormals.startBatch(LineGroup.batchOf(from, batch));
      for (int left = batch.paths(); left > 0; left -= Kernel.LANES) {
        restart(lines);
        for (int year = 0; year < model.years(); year++) {
          runYear(year, live, ownRisk);
          for (int i = 0; model.horizons().contains(year + 1) && i < live.size(); i++) {
            live.get(i).addTo(sums, year + 1, Math.min(left, Kernel.LANES));
          }
        }
      }
    }
  }

  private static boolean hasOwnRisk(List<HestonLine> lines) {
    return lines.stream().anyMatch(line -> line.position().logPrice().volatility() > 0);
  }

  private static int looksPerWindow(Scheme scheme) {
    return scheme.bridged() ? HestonVariance.steps(0.5) : scheme.stepsPerYear().orElseThrow() / 2;
  }

  private void restart(List<HestonLine> lines) {
    normals.nextBlock();
    ownNormals.nextBlock();
    variancePath.draw();
    pricePath.draw();
    ownPath.draw();
    ratePath.draw();
    factor.restart();
    rate.restart();
    for (int i = 0; i < lines.size(); i++) {
      pool.get(i).restart(lines.get(i));
    }
  }

  private void runYear(int year, List<HestonLinePaths> lines, boolean ownRisk) {
    takeHalfYear(2 * year);
    factor.skip(firstHalf, moves[0], moves[1]);
    moveRate(grid.firstHalf());
    System.arraycopy(rate.integral, 0, integralAtMidYear, 0, Kernel.LANES);
    System.arraycopy(ownPath.midYears[year], 0, own, 0, Kernel.LANES);
    for (HestonLinePaths line : lines) {
      line.openWindow(year, factor, own, integralAtMidYear);
    }
    takeHalfYear(2 * year + 1);
    factor.draw(window, moves[0], moves[1]);
    moveRate(grid.window());
    for (int point = 1; point <= grid.steps(); point++) {
      float[] stepVariance = factor.step(point - 1);
      if (point % stepsPerLook != 0) {
        continue;
      } else if (ownRisk) {
        ownNormals.streams().next(moves[0]);
        int looksLeft = (grid.steps() - point) / stepsPerLook + 1;
        double length = stepsPerLook * grid.step().length();
        BrownianBridge.stepToward(kernel, own, ownPath.yearEnds[year], looksLeft, length, moves[0]);
      }
      float share = (float) point / grid.steps();
      kernel.combine(integral, 1 - share, integralAtMidYear, share, rate.integral);
      for (HestonLinePaths line : lines) {
        line.watch(year, point, factor, own, integral, stepVariance);
      }
    }
    for (HestonLinePaths line : lines) {
      line.closeYear(year, rate.integral);
    }
  }

  /** Takes the draws of a half-year from the coarse paths. */
  private void takeHalfYear(int half) {
    variancePath.halfYearDraw(moves[0], half);
    pricePath.halfYearDraw(moves[1], half);
    ratePath.halfYearDraw(moves[2], half);
  }

  /** The rate is driven by rho W + sqrt(1 - rho^2) W', with W the motion of the asset's price. */
  private void moveRate(RateStep rateStep) {
    double rho = asset.rateCorrelation();
    float apart = (float) Math.sqrt((1 - rho * rho) / 2);
    kernel.combine(rateMotion, 1, rate.motion, (float) rho, factor.priceMove, apart, moves[2]);
    rate.stepTo(rateStep, rateMotion);
  }
}
