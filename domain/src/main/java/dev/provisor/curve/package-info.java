/**
 * The study that shows today's curve; the curves themselves are in package rates. Start at {@code
 * CurveStudy}. Public API: {@code CurveStudy}.
 */
package dev.provisor.curve;
