/**
 * The output folder: its lock, its checkpoint and its result files. Start at {@link OutputFolder}.
 * {@link Resumption} says which saved work a job takes, and {@link ResultFiles} which files a run
 * may touch. {@link FormatOne} and {@link ReleasedResults} read the folders of version 0.1.0.
 * Internal.
 */
package dev.provisor.store;
