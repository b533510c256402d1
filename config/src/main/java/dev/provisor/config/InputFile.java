package dev.provisor.config;

import java.util.List;

/**
 * A file that a study was read from.
 *
 * @param name as the user wrote it
 * @param reading how it was understood, in sentences
 * @param warnings what was skipped or guessed
 */
public record InputFile(String name, String sha256, List<String> reading, List<String> warnings) {}
