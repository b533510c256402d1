package dev.provisor.store;

import dev.provisor.report.CsvFile;
import dev.provisor.report.CsvStyle;
import dev.provisor.report.ReportFile;
import dev.provisor.study.Export;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * The files among which a job's rows are cut. They all have the same number of lines, so one mark
 * serves: it counts lines where that of a file counts bytes, and its checksum covers every file.
 */
final class ExportFolder implements ExportWriter {
  private final List<Export.Part> parts;
  private final List<ExportFile> files = new ArrayList<>();
  private long lines;

  record Place(Path folder, Export.Folder export, String suffix) implements ExportWriter.Place {
    @Override
    public boolean holds(Mark mark) throws IOException {
      return together(mark.bytes(), ends(mark.bytes())).equals(mark);
    }

    @Override
    public ExportWriter open(Mark from, ResultFiles results) throws IOException {
      List<String> names = export.files(suffix);
      List<Mark> ends = ends(from.bytes());
      results.write(List.of(new ReportFile(names.get(ends.size()), this::writeList)));
      ExportFolder opened = new ExportFolder(export.parts(), from.bytes());
      try {
        for (int i = 0; i < ends.size(); i++) {
          GrowingFile file = results.grow(names.get(i), ends.get(i));
          opened.files.add(
              new ExportFile(file, csv(file.buffered(), export.parts().get(i).heads().size())));
        }
      } catch (IOException | RuntimeException e) {
        opened.close();
        throw e;
      }
      return opened;
    }

    /** The end of so many lines in each part, or of all that it has. */
    private List<Mark> ends(long lines) throws IOException {
      List<Mark> ends = new ArrayList<>();
      for (String name : export.files(suffix).subList(0, export.parts().size())) {
        Path file = folder.resolve(name);
        ends.add(Files.isRegularFile(file) ? Mark.afterLines(file, lines) : Mark.START);
      }
      return ends;
    }

    private void writeList(OutputStream out) throws IOException {
      for (String line : export.list()) {
        out.write((line + "\r\n").getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private ExportFolder(List<Export.Part> parts, long lines) {
    this.parts = parts;
    this.lines = lines;
  }

  @Override
  public Mark append(List<double[]> rows) throws IOException {
    List<Mark> ends = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < parts.size(); i++) {
      List<Double> heads = parts.get(i).heads();
      List<double[]> pieces = new ArrayList<>();
      if (lines == 0) {
        pieces.add(heads.stream().mapToDouble(head -> head).toArray());
      }
      for (double[] row : rows) {
        pieces.add(Arrays.copyOfRange(row, from, from + heads.size()));
      }
      ends.add(files.get(i).append(pieces));
      from += heads.size();
    }
    lines = Math.max(1, lines) + rows.size();
    return together(lines, ends);
  }

  @Override
  public void force() throws IOException {
    for (ExportFile file : files) {
      file.force();
    }
  }

  /** Closes every file, even if one fails. */
  @Override
  public void close() throws IOException {
    List<IOException> failures = new ArrayList<>();
    for (ExportFile file : files) {
      try {
        file.close();
      } catch (IOException e) {
        failures.add(e);
      }
    }
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  /** The header is written as a row, so there is no byte-order mark for R to misread. */
  private static CsvFile csv(OutputStream out, int width) {
    List<String> names = IntStream.range(0, width).mapToObj(String::valueOf).toList();
    return CsvFile.afterHeader(out, ExportFile.columns(names), CsvStyle.FRENCH);
  }

  private static Mark together(long lines, List<Mark> ends) {
    ByteBuffer all = ByteBuffer.allocate(2 * Long.BYTES * ends.size());
    ends.forEach(end -> all.putLong(end.bytes()).putLong(end.checksum()));
    CRC32C checksum = new CRC32C();
    checksum.update(all.array());
    return new Mark(lines, checksum.getValue());
  }
}
