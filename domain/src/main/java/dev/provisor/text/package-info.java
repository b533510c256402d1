/**
 * What the product says, apart from the words that say it. Start at {@code Message}; {@code
 * Wording} gives the syntax of the catalogs. All of it is internal.
 */
package dev.provisor.text;
