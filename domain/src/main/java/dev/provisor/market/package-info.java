/**
 * The laws of asset prices, their option formulas, and correlation matrices. Start at {@code
 * AssetModel}. Public API: {@code AssetModel} and its records.
 */
package dev.provisor.market;
