package dev.provisor.impairment;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.List;

/** The quantiles of the loss that a study asks for. */
public record Risk(
    @Key(
            doc = "Levels of the VaR and the expected shortfall. An empty list leaves them out.",
            orElse = "[0.99, 0.995]")
        List<Double> levels) {
  public Risk {
    Require.size(levels, 0, 20, "levels");
    levels.forEach(level -> Require.level(level, "levels"));
    Require.distinct(levels, "levels");
  }
}
