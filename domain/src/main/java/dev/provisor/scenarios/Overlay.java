package dev.provisor.scenarios;

import dev.provisor.rates.RatePath;
import java.util.Optional;

/** What is done to the scenarios of an economy as they are drawn. It changes no random number. */
public record Overlay(Optional<Matching> matching, Optional<CurveShock> shock) {
  static final Overlay NONE = new Overlay(Optional.empty(), Optional.empty());

  /** A shock scales all deflated prices of a date alike, so matched prices stay matched. */
  Overlay under(CurveShock other) {
    return new Overlay(matching, Optional.of(other));
  }

  RatePath rates(Economy economy) {
    RatePath path = economy.path(economy.rates(), economy.riskPrice(Economy.RATES));
    if (matching.isPresent()) {
      path = new ShiftedPath(path, matching.get());
    }
    return shock.isPresent() ? new ShiftedPath(path, shock.get().shift(economy)) : path;
  }
}
