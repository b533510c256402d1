package dev.provisor.gaussian;

import dev.provisor.accounting.Provisions;
import dev.provisor.random.Kernel;
import dev.provisor.random.Lanes;
import dev.provisor.random.Loadings;
import dev.provisor.random.Normals;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.rates.RateStep;
import dev.provisor.stats.Sample;
import dev.provisor.study.Batch;
import dev.provisor.study.Simulation;
import dev.provisor.study.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Samples the portfolio's undiscounted loss on independent paths of all the lines together, for one
 * thread. A quantile is not a mean, so each trigger is drawn rather than averaged over.
 *
 * <p>The crossings of the bridges are tied by a Gaussian copula with the correlations of the
 * prices. That only comes close to their joint law. Without bridges the law is exact.
 */
public final class JointPaths implements Simulation.Sampler {
  private final Kernel kernel;
  private final GaussianModel model;
  private final TimeGrid grid;
  private final Normals normals;
  private final Loadings loadings;
  private final Optional<TailSelection> tail;
  private final BrownianFactor rate;
  private final List<CertainLine> certain;
  private final List<LineState> lines = new ArrayList<>();
  private final float[][] motions;
  private final float[][] draws;
  private final float[][] scratch;
  private final float[] centred = Kernel.block();
  private final float[] work = Kernel.block();
  private final double[] loss = new double[Kernel.LANES];
  private final boolean[] risen = new boolean[Kernel.LANES];

  private final Lanes moving = new Lanes();

  /** {@code unsettled} is 0 on the paths where the line holds nothing, and opened with nothing. */
  private record LineState(
      Position position,
      LogLevels levels,
      int motion,
      BarrierWatch watch,
      Provisions provisions,
      float[] unsettled) {}

  /**
   * Prepares the paths of a model.
   *
   * @param loadings correlate the Brownian motions of the prices, then that of the rate
   * @param motionOfLine which of those motions each position follows
   * @param factor if given, the paths lean toward its falls, and carry weights
   */
  public JointPaths(
      Kernel kernel,
      GaussianModel model,
      int stepsPerYear,
      Loadings loadings,
      IntUnaryOperator motionOfLine,
      Optional<MarketFactor> factor) {
    this.kernel = kernel;
    this.model = model;
    this.loadings = loadings;
    grid = TimeGrid.of(model, stepsPerYear);
    normals = new Normals(kernel, Sampling.PLAIN, new Seed(model.seed()).child(1), 0);
    tail = factor.map(market -> new TailSelection(kernel, model, grid, market));
    rate = new BrownianFactor(kernel, grid, normals.streams(), Kernel.LANES);
    certain = CertainLine.of(model, grid);
    motions = Kernel.blocks(loadings.size() - 1);
    draws = Kernel.blocks(loadings.size());
    scratch = Kernel.blocks(loadings instanceof Loadings.Dense ? draws.length : 1);
    float[] watchScratch = Kernel.block();
    for (int line = 0; line < model.positions().size(); line++) {
      Position position = model.positions().get(line);
      if (!position.isCertain() && position.quantity() > 0) {
        lines.add(
            new LineState(
                position,
                LogLevels.of(position),
                motionOfLine.applyAsInt(line),
                new BarrierWatch(kernel, grid, watchScratch),
                new Provisions(model.provisioning(), Kernel.LANES),
                Kernel.block()));
      }
    }
  }

  /**
   * Returns, for each horizon, the paths on which some provision rose, and a sample of the loss.
   */
  @Override
  public Tally sample(Batch batch) {
    List<Integer> horizons = model.horizons();
    double[][] losses = new double[horizons.size()][batch.paths()];
    boolean[][] rose = new boolean[horizons.size()][batch.paths()];
    int[] weights = new int[batch.paths()];
    Arrays.fill(weights, 1);
    normals.startBatch(batch.index());
    for (int first = 0; first < batch.paths(); first += Kernel.LANES) {
      int lanes = Math.min(Kernel.LANES, batch.paths() - first);
      restart();
      if (tail.isPresent()) {
        System.arraycopy(tail.get().choose(batch, first), 0, weights, first, lanes);
      }
      for (int year = 0; year < model.years(); year++) {
        for (int point = 0; point <= grid.steps(); point++) {
          advance(year, point);
        }
        int h = horizons.indexOf(year + 1);
        if (h >= 0) {
          System.arraycopy(loss, 0, losses[h], first, lanes);
          System.arraycopy(risen, 0, rose[h], first, lanes);
        }
      }
    }
    double[] rises = new double[horizons.size()];
    for (int h = 0; h < horizons.size(); h++) {
      int horizon = horizons.get(h);
      double known = certain.stream().mapToDouble(line -> line.loss(horizon)).sum();
      for (int path = 0; path < batch.paths(); path++) {
        losses[h][path] += known;
      }
      boolean sure = certain.stream().anyMatch(line -> line.rises(horizon));
      rises[h] = sure ? batch.paths() : countRisen(rose[h], weights);
    }
    return Tally.ofSums(batch, rises)
        .withSamples(
            Arrays.stream(losses).map(each -> Sample.of(each, path -> weights[path])).toList());
  }

  private void restart() {
    normals.nextBlock();
    rate.restart();
    Arrays.fill(risen, false);
    for (float[] motion : motions) {
      Arrays.fill(motion, 0);
    }
    for (LineState line : lines) {
      Arrays.fill(line.unsettled, line.position.provision() > 0 ? 1 : 0);
      for (int lane = 0; lane < Kernel.LANES; lane++) {
        line.provisions.open(lane, line.position.provision());
      }
    }
  }

  private void advance(int year, int point) {
    RateStep step = grid.stepInto(point);
    draw();
    tail.ifPresent(chosen -> chosen.condition(draws, year, point));
    float root = (float) Math.sqrt(step.length());
    for (int i = 0; i < motions.length; i++) {
      kernel.add(motions[i], root, draws[i]);
    }
    rate.stepBy(step, draws[motions.length]);
    if (grid.bridged() && point > 0) {
      // These draws decide the crossings of the bridges.
      draw();
    }
    if (point == grid.steps()) {
      Arrays.fill(loss, 0);
    }
    for (int i = 0; i < lines.size(); i++) {
      watch(lines.get(i), year, point);
    }
  }

  private void draw() {
    for (float[] draw : draws) {
      normals.streams().next(draw);
    }
    loadings.correlate(kernel, draws, scratch);
  }

  private void watch(LineState line, int year, int point) {
    LogPrice price = line.position.logPrice();
    LogLevels levels = line.levels;
    double mean = levels.start() + grid.mean(price, year, point);
    kernel.combine(
        centred,
        (float) price.volatility(),
        motions[line.motion],
        (float) price.exposure(),
        rate.integral);
    double crossingRate = price.crossingRate(grid.step().length());
    if (line.watch.look(point, centred, levels.centredBarrier(mean), crossingRate, work)) {
      line.watch.drawCrossing(work, draws[line.motion]);
    }
    if (point == grid.steps()) {
      line.watch.close(centred, levels.centredClosing(mean), mean, work);
      closeYear(line, work);
    }
  }

  /** Most paths have neither a trigger nor a provision, and need no closing. */
  private void closeYear(LineState line, float[] priceOverCost) {
    double cost = line.position.cost();
    double quantity = line.position.quantity();
    double opening = line.position.provision();
    Provisions provisions = line.provisions;
    float[] triggered = line.watch.survival;
    kernel.add(line.unsettled, 1, triggered);
    moving.choose(line.unsettled);
    for (int i = 0; i < moving.count(); i++) {
      int lane = moving.lane(i);
      risen[lane] |=
          provisions.close(lane, cost, cost * priceOverCost[lane], triggered[lane] > 0) > 0;
      loss[lane] += quantity * (provisions.held(lane) - opening);
      line.unsettled[lane] = provisions.isImpaired(lane) || opening > 0 ? 1 : 0;
    }
  }

  /**
   * Returns the paths times their weighted share r. As a ratio, r is biased by the order of 1 /
   * paths, which adding the sum of w^2 (rose - r) over the squared sum of w removes.
   */
  private static double countRisen(boolean[] rose, int[] weights) {
    double total = 0;
    double squares = 0;
    double count = 0;
    double countedSquares = 0;
    for (int path = 0; path < weights.length; path++) {
      double weight = weights[path];
      double counted = rose[path] ? weight : 0;
      total += weight;
      squares += weight * weight;
      count += counted;
      countedSquares += counted * weight;
    }
    double correction = (countedSquares * total - count * squares) / (total * total);
    return (count + correction) * weights.length / total;
  }
}
