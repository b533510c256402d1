package dev.provisor.config.tables;

import dev.provisor.config.text.FileBytes;
import dev.provisor.config.text.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Checks a workbook against the limits before its reader, which has none, sees it. */
final class WorkbookLimits {
  private final String name;
  private final byte[] buffer = new byte[1 << 16];
  private long unpacked;

  private WorkbookLimits(String name) {
    this.name = name;
  }

  /** The names of its parts. Their declared sizes may be wrong, so each is unpacked and counted. */
  static List<String> parts(FileBytes file) throws IOException {
    WorkbookLimits limits = new WorkbookLimits(file.name());
    try (ZipFile zip = ZipFile.builder().setByteArray(file.bytes()).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      for (ZipArchiveEntry entry : entries) {
        try (InputStream part = zip.getInputStream(entry)) {
          limits.measure(entry.getName().toLowerCase(Locale.ROOT), part);
        }
      }
      return entries.stream().map(ZipArchiveEntry::getName).toList();
    }
  }

  private void measure(String part, InputStream content) throws IOException {
    long start = unpacked;
    boolean xml = part.endsWith(".xml");
    int digits = 0;
    for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
      unpacked += read;
      Limit.UNPACKED_BYTES.check(unpacked, name);
      // Parsing a number takes the square of its length.
      for (int i = 0; xml && i < read; i++) {
        digits = buffer[i] >= '0' && buffer[i] <= '9' ? digits + 1 : 0;
        Limit.DIGITS.check(digits, name);
      }
    }
    // Sheets are streamed, but these parts are held whole.
    if (part.endsWith("sharedstrings.xml") || part.endsWith("styles.xml")) {
      Limit.SHARED_BYTES.check(unpacked - start, name);
    }
  }
}
