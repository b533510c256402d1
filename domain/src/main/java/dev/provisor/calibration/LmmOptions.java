package dev.provisor.calibration;

import dev.provisor.keys.Embedded;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Lmm;
import java.util.Optional;

/** The quotes to which the LIBOR market model is fitted, and the parameters to keep. */
public record LmmOptions(
    @Embedded RateOptions quotes,
    @Key(doc = "Shift to keep. If absent, it is fitted to a smile, and is 0.1 without one.")
        Optional<Double> shift,
    @Key(
            doc =
                "Correlation of the nearest and the farthest rates, which swaptions do not settle.",
            orElse = "0.5",
            assumed = true)
        double correlation) {
  public LmmOptions {
    Lmm.checkShift(shift.orElse(LmmFit.USUAL_SHIFT), quotes.curve());
    Require.fraction(correlation, -1, 1, "correlation");
  }
}
