package dev.provisor.impairment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One line followed, under one tilt, for the horizons that this tilt suits.
 *
 * @param smoothed whether its {@link LastStep} is integrated out
 */
record Strand(
    int line,
    LogPrice price,
    Tilt tilt,
    List<Integer> horizons,
    boolean smoothed,
    Optional<Control> control) {

  /** The strands of every line whose provision is uncertain, with the tilts that suit the pilot. */
  static List<Strand> of(PddModel model, PddModel pilot) {
    List<Strand> strands = new ArrayList<>();
    List<LogPrice> prices = model.logPrices();
    List<LogPrice> pilots = pilot.logPrices();
    for (int line = 0; line < prices.size(); line++) {
      LogPrice price = prices.get(line);
      Map<Tilt, List<Integer>> byTilt = new LinkedHashMap<>();
      for (int horizon : model.horizons()) {
        if (!price.isCertain() && !Tilt.isOutOfReach(price, model.rule(), horizon)) {
          Tilt tilt = Tilt.toward(pilots.get(line), pilot.rule(), horizon);
          byTilt.computeIfAbsent(tilt, key -> new ArrayList<>()).add(horizon);
        }
      }
      for (Map.Entry<Tilt, List<Integer>> entry : byTilt.entrySet()) {
        Tilt tilt = entry.getKey();
        Optional<Control> control =
            entry.getValue().contains(1) ? Control.of(price, model, tilt) : Optional.empty();
        strands.add(
            new Strand(
                line, price, tilt, entry.getValue(), LastStep.suits(price, model, tilt), control));
      }
    }
    return strands;
  }

  int years() {
    return horizons.get(horizons.size() - 1);
  }
}
