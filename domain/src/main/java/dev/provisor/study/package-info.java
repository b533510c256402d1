/**
 * What every kind shares. A {@code Study} gives an {@code Engine} some {@code Job}s and returns
 * {@code Findings}. Public API: {@code Study}, {@code Stop}, {@code Status}, {@code Findings},
 * {@code Table}, {@code Column}, {@code Cell}, {@code Gap} and {@code RunFailure}. The rest is
 * internal.
 */
package dev.provisor.study;
