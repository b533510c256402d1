package dev.provisor.fund;

/**
 * The markets at one year end of a scenario.
 *
 * @param deflator 1 over what cash has grown to
 * @param prices of a unit of each line of equity
 * @param peaks the highest of each over the last six months
 * @param property an index, 1 today
 */
public record Markets(
    double deflator, Yields yields, double[] prices, double[] peaks, double property) {}
