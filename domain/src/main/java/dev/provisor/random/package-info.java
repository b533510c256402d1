/**
 * Random numbers and arithmetic on blocks of paths. Start at {@code Kernel} and {@code Normals}.
 * Public API: {@code Sampling} and the factories of {@code Kernel}. The rest is internal.
 */
package dev.provisor.random;
