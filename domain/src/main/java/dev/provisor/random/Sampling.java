package dev.provisor.random;

/** How the paths of one batch are spread. Batches are independent of one another under each. */
public enum Sampling {
  /** Sobol points, scrambled anew in each batch, for the draws that matter most. */
  SOBOL,
  /** Every other block of paths mirrors the block before. */
  ANTITHETIC,
  /** Independent paths. */
  PLAIN
}
