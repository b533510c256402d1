/**
 * The PDD. Start at {@code PddStudy}; {@code Provisions} defines the rules, {@code GroupPaths}
 * samples the expected values and {@code JointPaths} the law of the loss. Public API: the study and
 * the records that it is built from.
 */
package dev.provisor.impairment;
