/**
 * A euro fund in the French statutory accounts, year by year along a scenario. Start at {@code
 * Fund}, then {@code Projection}. Public API: {@code Fund} and the records that it is built from.
 */
package dev.provisor.fund;
