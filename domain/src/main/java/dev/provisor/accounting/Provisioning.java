package dev.provisor.accounting;

/**
 * How much an impaired line provides. {@link Provisions} applies it.
 *
 * @param releases whether the provision follows the price both ways; if not, it only rises
 * @param recoveryGrowth the ratio of a recoverable value to the price at which it is struck
 * @param recoveryYears the closings for which that value is kept. A rule with no recoverable value
 *     has a growth of 1 and a term of 1: it strikes one at the price every year
 */
public record Provisioning(boolean releases, double recoveryGrowth, int recoveryYears) {}
