package dev.provisor.impairment;

import dev.provisor.accounting.Provisions;
import dev.provisor.random.Kernel;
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

/** Samples {@link Losses}: all the lines together, a block of paths at a time. */
final class JointPaths implements Simulation.Sampler {
  private final Kernel kernel;
  private final PddModel model;
  private final Grid grid;
  private final Normals normals;
  private final Loadings loadings;
  private final Driver rate;
  private final List<CertainLine> certain;
  private final List<Position> positions = new ArrayList<>();
  private final float[][] motions;
  private final float[][] draws;
  private final float[][] scratch;
  private final float[] noise = Kernel.block();
  private final float[] work = Kernel.block();
  private final float[] spare = Kernel.block();
  private final double[] loss = new double[Kernel.LANES];
  private final boolean[] risen = new boolean[Kernel.LANES];

  private record Position(
      LogPrice price, double start, int security, Window window, Provisions provisions) {}

  JointPaths(Kernel kernel, PddModel model, Grid grid) {
    this.kernel = kernel;
    this.model = model;
    this.grid = grid;
    Dependence dependence = model.portfolio().dependence();
    normals = new Normals(kernel, Sampling.PLAIN, new Seed(model.seed()).child(1), 0);
    loadings = dependence.loadings().orElseThrow();
    rate = new Driver(kernel, grid, normals.streams(), Kernel.LANES);
    certain = CertainLine.of(model, grid);
    motions = Kernel.blocks(dependence.securities());
    draws = Kernel.blocks(dependence.securities() + 1);
    scratch = Kernel.blocks(loadings instanceof Loadings.Dense ? draws.length : 1);
    List<LogPrice> prices = model.logPrices();
    for (int line = 0; line < prices.size(); line++) {
      LogPrice price = prices.get(line);
      if (!price.isCertain() && price.line().quantity() > 0) {
        Window window = new Window(kernel, grid, model.rule(), spare);
        Provisions provisions = new Provisions(model.rule().provisioning(), Kernel.LANES);
        positions.add(
            new Position(price, price.start(), dependence.security(line), window, provisions));
      }
    }
  }

  @Override
  public Tally sample(Batch batch) {
    List<Integer> horizons = model.horizons();
    double[][] losses = new double[horizons.size()][batch.paths()];
    double[] rises = new double[horizons.size()];
    normals.startBatch(batch.index());
    for (int first = 0; first < batch.paths(); first += Kernel.LANES) {
      int lanes = Math.min(Kernel.LANES, batch.paths() - first);
      restart();
      for (int year = 0; year < model.years(); year++) {
        for (int point = 0; point <= grid.steps(); point++) {
          advance(year, point);
        }
        int h = horizons.indexOf(year + 1);
        if (h >= 0) {
          System.arraycopy(loss, 0, losses[h], first, lanes);
          rises[h] += countRisen(lanes);
        }
      }
    }
    for (int h = 0; h < horizons.size(); h++) {
      int horizon = horizons.get(h);
      double known = certain.stream().mapToDouble(line -> line.loss(horizon)).sum();
      for (int path = 0; path < batch.paths(); path++) {
        losses[h][path] += known;
      }
      rises[h] = certain.stream().anyMatch(line -> line.rises(horizon)) ? batch.paths() : rises[h];
    }
    return Tally.ofSums(batch, rises).withSamples(Arrays.stream(losses).map(Sample::of).toList());
  }

  private void restart() {
    normals.nextBlock();
    rate.restart();
    Arrays.fill(risen, false);
    for (float[] motion : motions) {
      Arrays.fill(motion, 0);
    }
    for (Position position : positions) {
      for (int lane = 0; lane < Kernel.LANES; lane++) {
        position.provisions.open(lane, position.price.line().provision());
      }
    }
  }

  private void advance(int year, int point) {
    RateStep step = grid.into(point);
    draw();
    float root = (float) Math.sqrt(step.length());
    for (int security = 0; security < motions.length; security++) {
      kernel.add(motions[security], root, draws[security]);
    }
    rate.walk(step, draws[motions.length]);
    if (grid.bridged() && point > 0) {
      draw();
    }
    if (point == grid.steps()) {
      Arrays.fill(loss, 0);
    }
    for (int i = 0; i < positions.size(); i++) {
      follow(positions.get(i), year, point);
    }
  }

  private void draw() {
    for (float[] draw : draws) {
      normals.streams().next(draw);
    }
    loadings.correlate(kernel, draws, scratch);
  }

  private void follow(Position position, int year, int point) {
    LogPrice price = position.price;
    Window window = position.window;
    double mean = position.start + grid.growth(price, year, point);
    float volatility = (float) price.line().volatility();
    kernel.combine(
        noise, volatility, motions[position.security], (float) price.exposure(), rate.integral);
    if (window.watch(point, noise, mean, price.crossingRate(grid.step().length()), work)) {
      window.drawBridge(work, draws[position.security]);
    }
    if (point == grid.steps()) {
      window.close(noise, mean, work);
      close(position);
    }
  }

  private void close(Position position) {
    Line line = position.price.line();
    Provisions provisions = position.provisions;
    float[] triggered = position.window.stay;
    for (int lane = 0; lane < Kernel.LANES; lane++) {
      risen[lane] |=
          provisions.close(lane, line.cost(), line.cost() * work[lane], triggered[lane] > 0) > 0;
      loss[lane] += line.quantity() * (provisions.held(lane) - line.provision());
    }
  }

  private int countRisen(int lanes) {
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      count += risen[lane] ? 1 : 0;
    }
    return count;
  }
}
