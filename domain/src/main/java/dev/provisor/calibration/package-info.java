/**
 * Fits the models of the scenarios to histories and to market prices. Start at {@code
 * CalibrateStudy}. Public API: the study and the records that it is built from.
 */
package dev.provisor.calibration;
