package dev.provisor.config;

/** One kind of table, and how it becomes the value of a key. */
interface Layout {
  /** Whether a sheet looks like such a table. */
  boolean fits(Sheet sheet, FileOptions options);

  Imported read(Sheet sheet, Reading reading);
}
