package dev.provisor.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * A drawing with its caption.
 *
 * @param notes what the drawing leaves out
 */
record CaptionedDrawing(String title, List<String> notes, Drawing drawing) {
  CaptionedDrawing noting(String note) {
    return new CaptionedDrawing(
        title, Stream.concat(notes.stream(), Stream.of(note)).toList(), drawing);
  }
}
