/**
 * The PDD study. Start at {@code PddStudy}: it runs the simulations of an {@code Estimator}, and
 * {@code PddTables} turns their tallies into tables. The rule is defined in package {@code
 * accounting}. Public API: the study and the records that it is built from.
 */
package dev.provisor.impairment;
