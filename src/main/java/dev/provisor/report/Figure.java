package dev.provisor.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * A drawing with its caption.
 *
 * @param notes what the drawing leaves out
 */
record Figure(String title, List<String> notes, Drawing drawing) {
  Figure noting(String note) {
    return new Figure(title, Stream.concat(notes.stream(), Stream.of(note)).toList(), drawing);
  }
}
