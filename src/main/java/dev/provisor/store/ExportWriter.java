package dev.provisor.store;

import dev.provisor.report.CsvStyle;
import dev.provisor.study.Export;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Takes the rows that a job exports. A resumed job cuts its files back to its checkpoint. */
interface ExportWriter extends Closeable {
  /** Where a job's rows go. */
  interface Place {
    static Place of(Export export, Path folder, String suffix, CsvStyle style) {
      return export instanceof Export.Rows rows
          ? new ExportFile.Place(folder, rows.path(suffix), rows.columns(), style)
          : new ExportFolder.Place(folder, (Export.Folder) export, suffix);
    }

    /** Whether the rows up to the mark are still there, as they were written. */
    boolean holds(Mark mark) throws IOException;

    /** Goes on from a mark that it holds, or from {@link Mark#START}. */
    ExportWriter open(Mark from, ResultFiles results) throws IOException;
  }

  /** Writes rows, and gives the mark of their end. */
  Mark append(List<double[]> rows) throws IOException;

  /** Waits until the rows are on the disk itself. */
  void force() throws IOException;
}
