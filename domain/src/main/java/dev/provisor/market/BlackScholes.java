package dev.provisor.market;

import dev.provisor.keys.FromFile;
import dev.provisor.keys.Key;
import dev.provisor.keys.Names;
import dev.provisor.keys.Require;

/** A lognormal price. */
public record BlackScholes(
    @Key(doc = "Volatility of the price, a year, or a file of past prices.")
        @FromFile(FromFile.Layout.VOLATILITY)
        double volatility)
    implements AssetModel {
  public BlackScholes {
    Require.volatility(volatility, "volatility");
  }

  @Override
  public int draws() {
    return 1;
  }

  @Override
  public Step step(double length) {
    double mean = logMean() * length;
    double deviation = volatility * Math.sqrt(length);
    return (normals, from) -> mean + deviation * normals[from];
  }

  @Override
  public double logMean() {
    return -logVariance() / 2;
  }

  @Override
  public double logVariance() {
    return volatility * volatility;
  }

  @Override
  public double put(Black diffusion, double strike, double expiry) {
    return diffusion.put(strike);
  }

  @Override
  public String describe() {
    return "Black-Scholes with volatility " + Names.percent(volatility);
  }
}
