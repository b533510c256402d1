package dev.provisor.credit;

import dev.provisor.keys.Variants;
import dev.provisor.text.Message;

/** A model of the credit risk of corporate bonds. */
@Variants(key = "model", orElse = "mean-reverting")
public sealed interface Credit permits MeanReverting, Lmn {
  /** The model and its parameters, in a sentence for the report. */
  Message describe();
}
