/**
 * The output folder: its lock, its checkpoint and its result files. Start at {@link OutputFolder},
 * then {@link JobLog}. Internal.
 */
package dev.provisor.store;
