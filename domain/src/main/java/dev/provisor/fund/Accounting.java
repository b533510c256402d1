package dev.provisor.fund;

import static dev.provisor.text.Message.message;

import dev.provisor.accounting.LiquidityProvision;
import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.text.Message;

/** The rules of the French statutory accounts, and the provisions that they hold today. */
public record Accounting(
    @Key(doc = "The rule of the PDD.", orElse = "{}") FundRule rule,
    @Key(doc = "Liquidity-risk provision (PRE) held today.", orElse = "0")
        double liquidityProvision,
    @Key(doc = "Years over which the PRE takes up a latent loss.", orElse = "3") int liquidityYears,
    @Key(doc = "Capitalisation reserve today. It is part of own funds.", orElse = "0")
        double capitalisationReserve,
    @Key(doc = "Tax on profits. Losses are carried forward.", orElse = "0.25") double taxRate,
    @Key(doc = "Share of a profit after tax that is paid to shareholders.", orElse = "0")
        double payout) {
  public Accounting {
    Require.between(liquidityProvision, 0, Fund.LARGEST, "liquidityProvision");
    Require.between(liquidityYears, 1, 8, "liquidityYears");
    Require.between(capitalisationReserve, 0, Fund.LARGEST, "capitalisationReserve");
    Require.fraction(taxRate, 0, 1, "taxRate");
    Require.fraction(payout, 0, 1, "payout");
  }

  /**
   * The PRE at a year end. It grows by a part of the latent loss, and never exceeds that loss.
   *
   * @param latentGain of equity and property together, after the PDD
   */
  double liquidityProvision(double held, double latentGain) {
    return new LiquidityProvision(liquidityYears).after(held, latentGain);
  }

  /** The part of a gain on bonds sold that goes to the capitalisation reserve, or comes from it. */
  static double capitalised(double held, double gain) {
    return Math.max(-held, gain);
  }

  Message describe() {
    return message("fund.accounting", liquidityYears, taxRate, payout);
  }
}
