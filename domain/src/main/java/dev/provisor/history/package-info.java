/**
 * What past prices say: a line's volatility, its highest price in a window, and the correlations
 * between lines. Start with {@link dev.provisor.history.PriceSeries}.
 */
package dev.provisor.history;
