package dev.provisor.credit;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Key;
import dev.provisor.keys.Require;
import dev.provisor.rates.Cir;
import dev.provisor.rates.Vasicek;
import dev.provisor.text.Message;

/**
 * Longstaff, Mithal and Neis. Default comes at an intensity h, with dh = speed (mean - h) dt +
 * volatility sqrt(h) dW. Bonds also yield a liquidity spread l, with dl = liquidity.volatility dZ.
 */
public record Lmn(
    @Key(doc = "The intensity of default, a CIR process.") Cir intensity,
    @Key(doc = "The liquidity spread.", orElse = "{}") Liquidity liquidity,
    @Key(doc = "Share of the nominal that is lost at default.", orElse = "0.6", assumed = true)
        double lossGivenDefault,
    @Key(doc = "Term of the CDS and of the bond that scenarios price, in years.", orElse = "5")
        double term,
    @Key(doc = "Coupon of that bond, paid continuously.", orElse = "0") double coupon)
    implements Credit {
  public static final double LONGEST = 50;

  public record Liquidity(
      @Key(doc = "Liquidity spread today.", orElse = "0") double initial,
      @Key(doc = "Its absolute volatility, a year.", orElse = "0") double volatility) {
    public Liquidity {
      Require.rate(initial, "initial");
      Require.fraction(volatility, 0, 0.05, "volatility");
    }

    public Vasicek spread() {
      return new Vasicek(initial, initial, 0, volatility);
    }
  }

  public Lmn {
    Require.fraction(lossGivenDefault, 0.01, 1, "lossGivenDefault");
    Require.between(term, 0.01, LONGEST, "term");
    Require.fraction(coupon, 0, 0.5, "coupon");
  }

  @Override
  public Message describe() {
    return message(
        "credit.lmn",
        intensity.phrase(),
        liquidity.initial(),
        liquidity.volatility(),
        lossGivenDefault);
  }
}
