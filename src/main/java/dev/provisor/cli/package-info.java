/**
 * The command line, a thin layer over {@link dev.provisor.api.Provisor}. Start at {@link Main},
 * then {@code StudyCommand}. Internal.
 */
package dev.provisor.cli;
