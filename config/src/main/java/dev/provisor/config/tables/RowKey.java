package dev.provisor.config.tables;

import dev.provisor.keys.Key;
import java.util.List;
import java.util.Optional;

/**
 * A key of the record that each row of a table gives.
 *
 * @param headers that its column may have, beside its name
 * @param orElse the default that an empty cell will take
 * @param usualMost see {@link Key#usualMost}
 */
public record RowKey(
    String name,
    Class<?> type,
    List<String> headers,
    boolean required,
    Optional<String> orElse,
    Key.Money money,
    double usualMost,
    Key.Unit unit) {}
