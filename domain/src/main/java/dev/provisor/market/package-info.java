/**
 * The laws of asset prices and their option formulas. Start at {@code AssetModel}. Public API:
 * {@code AssetModel} and its released records.
 */
package dev.provisor.market;
