/**
 * Means and quantiles that merge from batch to batch, their intervals, and a few laws. Public API:
 * {@code Estimate}. The rest is internal.
 */
package dev.provisor.stats;
