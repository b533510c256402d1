package dev.provisor.rates;

import dev.provisor.keys.Variants;

/** A risk-neutral model of the short rate: a bond is worth its expected discount factor. */
@Variants(key = "model", orElse = "vasicek")
public sealed interface ShortRate extends RateModel permits GaussianRate, Cir, ShiftedLognormal {}
