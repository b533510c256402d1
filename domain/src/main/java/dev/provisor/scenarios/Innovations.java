package dev.provisor.scenarios;

import dev.provisor.copula.Copula;
import dev.provisor.random.Seed;
import dev.provisor.rates.RatePath;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random numbers of one scenario, a step at a time. */
final class Innovations {
  private static final int MOST_DRAWS = 8;

  private final Economy economy;
  private final Copula copula;
  private final List<String> risks;
  private final double[] shocks;
  private final double[] draws = new double[MOST_DRAWS];
  private DoubleSupplier normals = () -> 0;

  Innovations(Economy economy) {
    this.economy = economy;
    copula = economy.copula();
    risks = economy.risks();
    shocks = new double[risks.size()];
  }

  /** Each scenario, or mirrored pair, has a stream of its own, whatever batch it falls in. */
  void start(long scenario) {
    long stream = economy.antithetic() ? scenario / 2 : scenario;
    ZigguratSampler sampler =
        ZigguratSampler.NormalizedGaussian.of(new Seed(economy.seed()).child(stream).generator());
    int sign = economy.antithetic() && scenario % 2 == 1 ? -1 : 1;
    normals = () -> sign * sampler.sample();
  }

  void nextStep() {
    copula.draw(normals, shocks);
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
