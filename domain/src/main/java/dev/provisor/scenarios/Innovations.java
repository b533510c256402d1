package dev.provisor.scenarios;

import dev.provisor.copula.Copula;
import dev.provisor.random.Seed;
import dev.provisor.rates.RatePath;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The random numbers of one scenario, a step at a time. */
final class Innovations {

  private final Economy economy;
  private final Copula copula;
  private final List<String> risks;
  private final double[] shocks;
  private double[] draws = new double[1];
  private DoubleSupplier normals = () -> 0;
  private long scenario;
  private int step;

  Innovations(Economy economy) {
    this.economy = economy;
    copula = economy.copula();
    risks = economy.risks();
    shocks = new double[risks.size()];
  }

  /** Each scenario, or mirrored pair, has a stream of its own, whatever batch it falls in. */
  void start(long scenario) {
    long stream = economy.antithetic() ? scenario / 2 : scenario;
    normals =
        new Seed(economy.seed()).child(stream).normals(economy.antithetic() && scenario % 2 == 1);
    this.scenario = scenario;
    step = 0;
  }

  void nextStep() {
    copula.draw(normals, shocks);
    step++;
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

  /** A risk's shock, then independent normals, in an array that the next call overwrites. */
  double[] draws(int position, int count) {
    if (draws.length < count) {
      draws = new double[count];
    }
    draws[0] = shocks[position];
    for (int i = 1; i < count; i++) {
      draws[i] = normals.getAsDouble();
    }
    return draws;
  }

  void advance(RatePath path, int position) {
    path.advance(draws(position, path.draws()), 0);
  }
}
