/**
 * The fast estimator of the PDD, for lognormal prices under a Gaussian short rate. Start at {@code
 * GaussianModel}: {@code GroupPaths} samples its expected values, and {@code JointPaths} the law of
 * its loss. docs/fast-estimator.md derives each device. Years are numbered from 0, and the window
 * of a year is its last six months. Nothing here is public API.
 */
package dev.provisor.gaussian;
