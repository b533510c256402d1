package dev.provisor.sensitivity;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.Optional;

/** The steps of the finite differences. Each that is left out is chosen line by line. */
public record Bumps(
    @Key(doc = "Step in each price, as a share of it.") Optional<Double> price,
    @Key(doc = "Step in each volatility: 0.01 is one point.") Optional<Double> volatility,
    @Key(doc = "Step in the rate: 0.0001 is one basis point.") Optional<Double> rate,
    @Key(doc = "Step in each cost, as a share of it.") Optional<Double> cost) {

  /** Paths are in single precision, whose rounding would show in a smaller step. */
  private static final double SMALLEST = 1e-4;

  public Bumps {
    price.ifPresent(bump -> Require.fraction(bump, SMALLEST, 0.25, "price"));
    volatility.ifPresent(bump -> Require.fraction(bump, SMALLEST, 0.25, "volatility"));
    rate.ifPresent(bump -> Require.fraction(bump, SMALLEST, 0.1, "rate"));
    cost.ifPresent(bump -> Require.fraction(bump, SMALLEST, 0.25, "cost"));
  }
}
