package dev.provisor.store;

import dev.provisor.study.RunFailure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The output folder cannot be written. Unlike a failure of one point, it ends a sweep. */
public final class DiskFailure extends RunFailure {
  private static final long serialVersionUID = 1L;

  DiskFailure(Path folder, IOException cause) {
    super(
        "cannot write to %s: %s. What was saved is kept: mend this, and the same command goes on"
            .formatted(folder, reason(cause)),
        cause);
  }

  /** These exceptions hold a file name and nothing else. */
  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied on " + cause.getMessage();
    } else if (cause instanceof FileAlreadyExistsException) {
      return cause.getMessage() + " is in the way";
    } else if (cause instanceof NoSuchFileException) {
      return cause.getMessage() + " is missing";
    }
    return String.valueOf(cause.getMessage());
  }
}
