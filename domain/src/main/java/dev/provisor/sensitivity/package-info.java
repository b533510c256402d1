/**
 * Finite differences on common random numbers. Start at {@code GreeksStudy} or {@code
 * SensitivityStudy}. Public API: these two and the records that they are built from.
 */
package dev.provisor.sensitivity;
