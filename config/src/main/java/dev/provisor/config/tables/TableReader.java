package dev.provisor.config.tables;

/**
 * Turns one kind of table into the value of a key. Readers are records, since equal ones share what
 * they read.
 */
interface TableReader {
  /** Whether a sheet looks like such a table. */
  boolean fits(Sheet sheet, FileOptions options);

  TableValue read(Sheet sheet, ReadContext context);
}
