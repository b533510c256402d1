/**
 * From a CSV or xlsx file to the value of a key. Start at {@link
 * dev.provisor.config.tables.TableFiles}: a file becomes a sheet of cells, which the reader for its
 * kind of table turns into a tree. Internal.
 */
package dev.provisor.config.tables;
