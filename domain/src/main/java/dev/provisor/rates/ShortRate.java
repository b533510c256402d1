package dev.provisor.rates;

import dev.provisor.keys.Variants;

/** A risk-neutral model of the short rate: P(t) = E[exp(-integral of r from 0 to t)]. */
@Variants(key = "model", orElse = "vasicek")
public sealed interface ShortRate extends RateModel
    permits GaussianRate, G2, Cir, ExtendedCir, ShiftedLognormal, BlackKarasinski {}
