package dev.provisor.scenarios;

import dev.provisor.random.Seed;
import dev.provisor.rates.TermStructure;
import dev.provisor.study.Findings;
import java.util.List;
import java.util.OptionalLong;

/**
 * Where the scenarios of a study come from: a model that draws them, or a file. A source is a
 * record of plain values, as the simulations that hold it are.
 */
public interface ScenarioSource {
  /**
   * What a study wants of the scenarios.
   *
   * @param terms those of the zero-coupon prices that it will ask for, in years
   * @param antithetic whether each odd scenario may mirror the one before
   */
  record Request(Seed seed, int years, List<Double> terms, boolean antithetic) {}

  /** Gives scenarios, for one thread. */
  @FunctionalInterface
  interface Reader {
    /**
     * Scenario n, from 0, which depends on the source, the request and n alone. The next call
     * overwrites it.
     */
    Scenario scenario(long number);
  }

  /**
   * What a line that follows an asset needs to know of it.
   *
   * @param volatility the standard deviation of its log return over the first year, with its jumps
   */
  record AssetProfile(String name, double volatility, double dividendYield) {}

  List<AssetProfile> profiles();

  /** The correlations between the Brownian shocks of the assets. */
  double[][] assetCorrelations();

  /** What an asset's jumps add, a year, to the growth of a price that takes beta times each. */
  double jumpCompensation(int asset, double beta);

  /** Today's risk-free curve. */
  TermStructure curve();

  /** How many scenarios there are; empty if any number can be drawn. */
  OptionalLong size();

  /** Refuses, with a {@code BadInput}, a horizon that the scenarios cannot reach. */
  void requireYears(int years);

  /** Roughly what a year of one scenario costs, in nanoseconds. */
  double nanosPerYear();

  Reader open(Request request);

  /** States what the scenarios rest on, up to a horizon, and warns of their limits. */
  void describe(int years, Findings.Builder findings);
}
