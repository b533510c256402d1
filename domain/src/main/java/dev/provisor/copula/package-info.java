/**
 * How the shocks of several risks depend on one another. Start at {@code Dependence}. Public API:
 * {@code Dependence}, {@code Family} and {@code Strength}.
 */
package dev.provisor.copula;
