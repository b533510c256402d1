package dev.provisor.solvency;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;

/**
 * A fund of equity and cash, of which policyholders own a share with a guaranteed return. It is
 * worth A(t) = assets (equityShare S(t) + (1 - equityShare) exp(rate t)), with S(0) = 1. At
 * maturity T, policyholders get policyholderShare max(A(T), assets exp(guaranteedRate T)).
 */
public record SavingsFund(
    @Key(doc = "Market value of the fund today.") double assets,
    @Key(doc = "Share of the fund that belongs to the policyholders.") double policyholderShare,
    @Key(doc = "Share of the fund held in equity today. The rest earns the risk-free rate.")
        double equityShare,
    @Key(doc = "Return guaranteed at maturity, a year, continuously compounded.", orElse = "0")
        double guaranteedRate,
    @Key(doc = "Years until the contract is paid out.") double maturity) {

  public SavingsFund {
    Require.between(assets, 1e-6, 1e15, "assets");
    Require.fraction(policyholderShare, 0, 1, "policyholderShare");
    Require.fraction(equityShare, 0, 1, "equityShare");
    Require.rate(guaranteedRate, "guaranteedRate");
    Require.between(maturity, 1, 60, "maturity");
  }
}
