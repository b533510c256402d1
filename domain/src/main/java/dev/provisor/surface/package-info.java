/**
 * Completes a grid of two parameters from a few of its points. Start at {@code Method}; {@code
 * Design} applies one to the tables of a sweep. Public API: {@code SurfaceStudy} and the records
 * that it is built from, and {@code Completion}.
 */
package dev.provisor.surface;
