/**
 * Turns records of plain values into bytes and back, for the wire and for checkpoints. Start at
 * {@link Codec}. Internal.
 */
package dev.provisor.codec;
