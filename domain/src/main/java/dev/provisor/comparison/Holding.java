package dev.provisor.comparison;

import dev.provisor.impairment.Line;
import dev.provisor.impairment.Portfolio;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The lines of an inventory that hold one security in one portfolio and canton. A line with no code
 * is known by its name, and one with neither by its rank among such lines.
 *
 * @param lines their positions
 */
record Holding(Identity identity, Optional<String> name, List<Integer> lines) {

  /** What two inventories must share for their lines to be the same holding. */
  record Identity(
      Optional<String> security,
      Optional<String> name,
      int rank,
      Optional<String> portfolio,
      Optional<String> canton) {

    /** A column that one of them lacks contradicts nothing. */
    boolean agreesWith(Identity other) {
      return agree(security, other.security)
          && agree(portfolio, other.portfolio)
          && agree(canton, other.canton);
    }

    private static boolean agree(Optional<String> one, Optional<String> other) {
      return one.isEmpty() || other.isEmpty() || one.get().equalsIgnoreCase(other.get());
    }
  }

  /** In the order in which they first come. */
  static Map<Identity, Holding> of(Portfolio portfolio) {
    Map<Identity, Holding> holdings = new LinkedHashMap<>();
    int nameless = 0;
    for (int i = 0; i < portfolio.lines().size(); i++) {
      Line line = portfolio.lines().get(i);
      Optional<String> name = line.name().map(text -> text.strip().toLowerCase(Locale.ROOT));
      Identity identity =
          new Identity(
              line.security(),
              name.filter(text -> line.security().isEmpty()),
              line.security().isEmpty() && name.isEmpty() ? ++nameless : 0,
              line.labels().portfolio(),
              line.labels().canton());
      holdings
          .computeIfAbsent(identity, first -> new Holding(identity, name, new ArrayList<>()))
          .lines
          .add(i);
    }
    return holdings;
  }

  /**
   * Finds the later holding of each earlier one that has one: by identity, then by code or by name
   * where that leaves no doubt.
   */
  static Map<Identity, Identity> match(
      Map<Identity, Holding> before, Map<Identity, Holding> after) {
    Map<Identity, Identity> matches = new HashMap<>();
    before.keySet().stream().filter(after::containsKey).forEach(same -> matches.put(same, same));
    List<Function<Holding, Optional<String>>> clues =
        List.of(
            holding -> holding.identity.security.map(code -> code.toUpperCase(Locale.ROOT)),
            Holding::name);
    for (Function<Holding, Optional<String>> clue : clues) {
      Map<String, List<Identity>> later = left(after, Set.copyOf(matches.values()), clue);
      for (Map.Entry<String, List<Identity>> earlier :
          left(before, matches.keySet(), clue).entrySet()) {
        for (Identity one : earlier.getValue()) {
          List<Identity> found =
              later.getOrDefault(earlier.getKey(), List.of()).stream()
                  .filter(one::agreesWith)
                  .toList();
          if (found.size() == 1
              && earlier.getValue().stream().filter(found.get(0)::agreesWith).count() == 1) {
            matches.put(one, found.get(0));
          }
        }
      }
    }
    return matches;
  }

  private static Map<String, List<Identity>> left(
      Map<Identity, Holding> holdings,
      Set<Identity> matched,
      Function<Holding, Optional<String>> clue) {
    return holdings.values().stream()
        .filter(holding -> !matched.contains(holding.identity) && clue.apply(holding).isPresent())
        .collect(
            Collectors.groupingBy(
                holding -> clue.apply(holding).orElseThrow(),
                Collectors.mapping(Holding::identity, Collectors.toList())));
  }
}
