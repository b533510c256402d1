package dev.provisor.study;

import java.util.List;

/**
 * Asks for the rows of a simulation to be streamed to NAME.csv in the output folder, in path order.
 * With no output folder they are dropped.
 */
public record Export(String name, List<String> columns) {}
