/**
 * Today's curve and the models of rates. Start at {@code Curve} and {@code RateModel}. Public API:
 * the records whose components are keys.
 */
package dev.provisor.rates;
