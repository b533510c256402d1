/**
 * The tests of a set of scenarios, whether it was drawn or read from a file. Start at {@code
 * Validation}. Public API: the records that a study is built from.
 */
package dev.provisor.validation;
