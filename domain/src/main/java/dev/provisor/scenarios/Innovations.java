package dev.provisor.scenarios;

import dev.provisor.copula.Copula;
import dev.provisor.random.Sampling;
import dev.provisor.random.Seed;
import dev.provisor.random.SobolIncrements;
import dev.provisor.rates.RatePath;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random numbers of one scenario, a step at a time. Under Sobol sampling, the normals that hold
 * the same place in each step are the increments of one Brownian motion, which {@link
 * SobolIncrements} builds. No model or copula needs to know.
 */
final class Innovations {
  /**
   * Sobol points give a risk its shock and the next few normals: further factors, or jumps. Those
   * after them, such as Heston's weekly draws, each move a price too little to gain.
   */
  private static final int SOBOL_DRAWS = 4;

  private final Economy economy;
  private final Copula copula;
  private final List<String> risks;
  private final double[] shocks;
  private final double[] shifts;
  private DoubleSupplier leading = () -> 0;
  private double[] draws = new double[1];
  private DoubleSupplier normals = () -> 0;
  private Optional<SobolIncrements> sobol = Optional.empty();
  private int motion;
  private long scenario;
  private int step;

  Innovations(Economy economy) {
    this.economy = economy;
    copula = economy.copula();
    risks = economy.risks();
    shocks = new double[risks.size()];
    shifts = new double[risks.size()];
  }

  /** Each scenario, or mirrored pair, has a stream of its own, whatever batch it falls in. */
  void start(long scenario) {
    long stream = economy.antithetic() ? scenario / 2 : scenario;
    boolean mirrored = economy.antithetic() && scenario % 2 == 1;
    normals = new Seed(economy.seed()).child(stream).normals(mirrored);
    sobol.ifPresent(increments -> increments.moveTo(stream, mirrored, normals));
    leading = economy.sampling() == Sampling.SOBOL ? this::sobolNormal : normals;
    this.scenario = scenario;
    step = 0;
  }

  void nextStep() {
    step++;
    motion = 0;
    copula.draw(leading, shocks);
  }

  /** Takes later scenarios from Sobol points, with a motion for each normal of the last step. */
  void useSobolPoints() {
    int prices = 1 + economy.assets().size();
    Seed seed = new Seed(economy.seed()).child(-3);
    sobol = Optional.of(new SobolIncrements(seed, economy.steps(), motion, prices));
  }

  /** A stream for what happens to a risk inside this step. Using it changes no row. */
  UniformRandomProvider withinStep(int position) {
    return new Seed(economy.seed())
        .child(-1)
        .child(scenario)
        .child(step)
        .child(position)
        .generator();
  }

  Copula copula() {
    return copula;
  }

  int position(String risk) {
    return risks.indexOf(risk);
  }

  double shock(int position) {
    return shocks[position];
  }

  /** What a moving price of risk adds to a risk's shock, before its model takes it. */
  double shift(int position) {
    return shifts[position];
  }

  void setShift(int position, double shift) {
    shifts[position] = shift;
  }

  /**
   * A risk's shifted shock, then independent normals, in an array that the next call overwrites.
   */
  double[] draws(int position, int count) {
    if (draws.length < count) {
      draws = new double[count];
    }
    draws[0] = shocks[position] + shifts[position];
    for (int i = 1; i < count; i++) {
      draws[i] = (i < SOBOL_DRAWS ? leading : normals).getAsDouble();
    }
    return draws;
  }

  void advance(RatePath path, int position) {
    path.advance(draws(position, path.draws()), 0);
  }

  /** A normal that is independent of the shocks. */
  double leadingNormal() {
    return leading.getAsDouble();
  }

  private double sobolNormal() {
    int place = motion++;
    return sobol.isPresent() && place < sobol.get().motions()
        ? sobol.get().increment(place, step)
        : normals.getAsDouble();
  }
}
