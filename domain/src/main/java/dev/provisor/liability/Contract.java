package dev.provisor.liability;

import dev.provisor.keys.Variants;

/** A single-premium savings contract. */
@Variants(key = "type", orElse = "euro-savings")
public sealed interface Contract permits EuroSavings, UnitLinked {}
