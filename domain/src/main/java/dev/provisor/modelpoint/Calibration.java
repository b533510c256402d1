package dev.provisor.modelpoint;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.List;
import java.util.Optional;

/** What the calibrated model point may change, and what it must match. */
public record Calibration(
    @Key(
            doc = "The parameters that are fitted. The others keep the portfolio's mean.",
            orElse = "[\"price\", \"cost\", \"volatility\"]")
        List<Free> fit,
    @Key(doc = "Horizons whose PDD and probability are matched. The study's first by default.")
        Optional<List<Integer>> horizons,
    @Key(
            doc =
                "Weight of a relative error in the probability, against 1 for the PDD. 0 fits the PDD alone.",
            orElse = "1")
        double probabilityWeight) {

  /** A parameter of the point. */
  public enum Free {
    PRICE,
    COST,
    VOLATILITY
  }

  public Calibration {
    Require.choices(fit, Free.values().length, "fit");
    horizons.ifPresent(
        years -> {
          Require.size(years, 1, 150, "horizons");
          Require.distinct(years, "horizons");
        });
    Require.between(probabilityWeight, 0, 100, "probabilityWeight");
  }
}
