package dev.provisor.study;

import java.util.List;
import java.util.stream.Stream;

/**
 * Asks for the rows of a simulation to be streamed to the output folder, in path order. With no
 * output folder they are dropped.
 */
public sealed interface Export {
  /**
   * Its file or folder, inside the output folder.
   *
   * @param suffix tells the points of a sweep apart
   */
  String path(String suffix);

  /** The files that it writes, by their paths inside the output folder. */
  List<String> files(String suffix);

  /** One file, NAME.csv. */
  record Rows(String name, List<String> columns) implements Export {
    @Override
    public String path(String suffix) {
      return name + suffix + ".csv";
    }

    @Override
    public List<String> files(String suffix) {
      return List.of(path(suffix));
    }
  }

  /**
   * The folder esg/NAME, for another program: its files have semicolons and decimal commas. Each
   * row is cut into a line for each part, in order.
   *
   * @param listName the file that lists the others
   * @param list its lines
   */
  record Folder(String name, List<Part> parts, String listName, List<String> list)
      implements Export {
    /** Holds every such folder. */
    public static final String PARENT = "esg";

    @Override
    public String path(String suffix) {
      return PARENT + suffix + "/" + name;
    }

    /** The parts, then the list. */
    @Override
    public List<String> files(String suffix) {
      return Stream.concat(parts.stream().map(Part::name), Stream.of(listName))
          .map(file -> path(suffix) + "/" + file)
          .toList();
    }
  }

  /** A file of a folder, whose columns are headed by numbers. */
  record Part(String name, List<Double> heads) {}
}
