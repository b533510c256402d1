package dev.provisor.study;

/**
 * A run of consecutive paths.
 *
 * @param index from 0; with the seed, it fixes the random numbers
 * @param firstPath how many paths come before
 */
public record Batch(long index, long firstPath, int paths) {}
