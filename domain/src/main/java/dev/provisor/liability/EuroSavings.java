package dev.provisor.liability;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import java.util.Optional;

/**
 * A contract whose reserve V grows at the served rate, dV = max(r + spread, guaranteedRate) V dt,
 * and is paid on surrender or at maturity.
 */
public record EuroSavings(
    @Key(
            doc = "Name shown in the results. Its position if there is none.",
            headers = {"nom", "contrat", "libellé", "contract"})
        Optional<String> name,
    @Key(
            doc = "Mathematical reserve today, which is also the surrender value.",
            headers = {
              "pm",
              "provision mathématique",
              "encours",
              "provisions mathématiques",
              "mathematical reserve",
              "account value"
            },
            money = Key.Money.TOTAL)
        double reserve,
    @Key(
            doc = "Years until the reserve is paid out.",
            headers = {"maturité", "terme", "durée"})
        double maturity,
    @Key(
            doc = "Floor on the served rate at every instant, continuously compounded.",
            headers = {"tmg", "taux garanti", "taux minimum garanti", "minimum guaranteed rate"},
            usualMost = 0.1)
        Optional<Double> guaranteedRate,
    @Key(
            doc = "This contract's own structural surrender intensity, a year.",
            headers = {"rachat structurel", "taux de rachat", "surrender rate", "lapse rate"},
            usualMost = 0.5)
        Optional<Double> structuralSurrender)
    implements Contract {

  public EuroSavings {
    Require.between(reserve, 0, 1e15, "reserve");
    Require.between(maturity, 0.01, 100, "maturity");
    guaranteedRate.ifPresent(rate -> Require.rate(rate, "guaranteedRate"));
    structuralSurrender.ifPresent(rate -> Require.fraction(rate, 0, 1, "structuralSurrender"));
  }
}
