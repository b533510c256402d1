package dev.provisor.impairment;

import java.util.ArrayList;
import java.util.List;

/**
 * Strands that are followed on the same paths.
 *
 * @param stream names their random numbers, by the position of their lines, which no bump or sweep
 *     changes
 * @param smoothed whether any of them is
 */
record Group(long stream, List<Strand> strands, boolean smoothed) {
  /**
   * The lines that share a stream, and the strands followed at once: their ledgers should fit in
   * the processor's cache.
   */
  static final int SIZE = 16;

  static List<Group> of(List<Strand> strands) {
    List<Group> groups = new ArrayList<>();
    for (int from = 0; from < strands.size(); ) {
      int stream = strands.get(from).line() / SIZE;
      List<Strand> members =
          strands.subList(from, Math.min(strands.size(), from + SIZE)).stream()
              .filter(strand -> strand.line() / SIZE == stream)
              .toList();
      groups.add(new Group(stream, members, members.stream().anyMatch(Strand::smoothed)));
      from += members.size();
    }
    return groups;
  }
}
