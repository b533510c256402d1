package dev.provisor.gaussian;

import dev.provisor.market.Heston;
import java.util.List;

/**
 * An asset under Heston's model, and the lines that follow it. With X its log return over cash, V
 * the integral of its variance and x the lognormal price of a line's position, the line's log
 * return is x + beta X + beta (1 - beta) V / 2.
 *
 * @param rateCorrelation of the Brownian motion of its price with that of the rate
 */
public record HestonAsset(Heston model, double rateCorrelation, List<HestonLine> lines) {
  /**
   * A line whose position holds its own risk alone.
   *
   * @param index among the lines of the portfolio
   */
  public record HestonLine(int index, Position position, double beta) {}
}
