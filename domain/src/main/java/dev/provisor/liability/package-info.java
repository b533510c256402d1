/**
 * The best estimate of euro and unit-linked savings contracts. Start at {@code BestEstimateStudy},
 * then {@code Book}. Public API: the study and the records that it is built from.
 */
package dev.provisor.liability;
