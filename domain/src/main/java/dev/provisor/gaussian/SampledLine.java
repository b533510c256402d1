package dev.provisor.gaussian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One line under one importance shift, with the horizons that this shift serves. A line whose
 * horizons need different shifts is sampled once for each.
 *
 * @param index of the line among the positions
 * @param smoothed whether it uses {@link ThresholdSmoothing}
 */
record SampledLine(
    int index,
    Position position,
    LogLevels levels,
    ImportanceShift shift,
    List<Integer> horizons,
    boolean smoothed,
    Optional<ThresholdControl> control) {

  /** Returns every line whose provision is uncertain, under the shifts that suit a base model. */
  static List<SampledLine> of(GaussianModel model, GaussianModel base) {
    List<SampledLine> lines = new ArrayList<>();
    for (int index = 0; index < model.positions().size(); index++) {
      Position position = model.positions().get(index);
      Rarity rarity = new Rarity(position, model.provisioning());
      Rarity baseRarity = new Rarity(base.positions().get(index), base.provisioning());
      Map<ImportanceShift, List<Integer>> byShift = new LinkedHashMap<>();
      for (int horizon : model.horizons()) {
        if (!position.isCertain() && !rarity.isOutOfReach(horizon)) {
          byShift.computeIfAbsent(baseRarity.shift(horizon), key -> new ArrayList<>()).add(horizon);
        }
      }
      for (Map.Entry<ImportanceShift, List<Integer>> entry : byShift.entrySet()) {
        ImportanceShift shift = entry.getKey();
        List<Integer> horizons = entry.getValue();
        lines.add(
            new SampledLine(
                index,
                position,
                LogLevels.of(position),
                shift,
                horizons,
                ThresholdSmoothing.suits(position, model, shift),
                horizons.contains(1)
                    ? ThresholdControl.of(position, model, shift)
                    : Optional.empty()));
      }
    }
    return lines;
  }

  LogPrice logPrice() {
    return position.logPrice();
  }

  int years() {
    return horizons.get(horizons.size() - 1);
  }
}
