/**
 * What is written from the keys of the records: the JSON Schema ({@link
 * dev.provisor.schema.StudySchema}, where to start), the reference of keys, and the YAML of a
 * checked study. Internal.
 */
package dev.provisor.schema;
