/**
 * A few lines that stand for a portfolio. Start at {@code ModelPointStudy}. Public API: the study
 * and the records that it is built from.
 */
package dev.provisor.modelpoint;
