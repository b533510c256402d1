/**
 * Why a provision moved between two results. Start at {@link dev.provisor.comparison.CompareStudy};
 * {@code Stages} says what each step changes, and {@code Walk} values it.
 */
package dev.provisor.comparison;
