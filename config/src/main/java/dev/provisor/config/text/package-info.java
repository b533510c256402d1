/**
 * From bytes to text, and from YAML or JSON to a tree that knows its lines; also the limits and the
 * wording that every reader shares. Start at {@link dev.provisor.config.text.StudyText}. Internal.
 */
package dev.provisor.config.text;
