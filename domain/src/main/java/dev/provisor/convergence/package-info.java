/**
 * How the methods of the PDD settle as their steps and paths grow. Public API: {@code
 * ConvergenceStudy}.
 */
package dev.provisor.convergence;
