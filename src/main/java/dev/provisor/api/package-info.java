/**
 * The way in for Java programs, and the run of a study from its plan to its result. Start at {@link
 * Provisor}, then {@code Execution}. Public API: {@link Provisor}, {@link Run} and {@link
 * Progress}.
 */
package dev.provisor.api;
