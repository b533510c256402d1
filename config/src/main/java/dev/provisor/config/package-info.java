/**
 * From a study file to its records. Start at {@link dev.provisor.config.Plan}: package {@code text}
 * gives it a tree, settings and sweeps change the tree, and the binder builds the records, asking
 * package {@code tables} for each file named. Internal.
 */
package dev.provisor.config;
