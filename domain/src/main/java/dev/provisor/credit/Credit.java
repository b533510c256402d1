package dev.provisor.credit;

import dev.provisor.keys.Variants;

/** A model of the credit risk of corporate bonds. */
@Variants(key = "model", orElse = "mean-reverting")
public sealed interface Credit permits MeanReverting, Lmn {
  /** The model and its parameters, in a sentence for the report. */
  String describe();
}
