package dev.provisor.validation;

import dev.provisor.rates.Swap;
import java.util.Optional;

/** Today's prices of options in the model that drew the scenarios, where it has a formula. */
public interface ModelPrices {
  /** For a file, whose model is not known. */
  ModelPrices NONE = new ModelPrices() {};

  /** The option to pay a fixed rate on a swap. */
  default Optional<Double> payerOption(Swap swap, double strike) {
    return Optional.empty();
  }

  /** A put on the asset that has this position. */
  default Optional<Double> put(int asset, double expiry, double strike) {
    return Optional.empty();
  }
}
