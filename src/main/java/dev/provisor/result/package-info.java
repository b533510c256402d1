/**
 * What a run produces, and how the points of a sweep are joined into it. Start at {@link Result},
 * which alone is public API.
 */
package dev.provisor.result;
