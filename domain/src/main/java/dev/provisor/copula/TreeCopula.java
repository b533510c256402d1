package dev.provisor.copula;

import static dev.provisor.text.Message.message;

import dev.provisor.keys.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;

/**
 * Archimedean copulas on pairs that form no loop. They make a Markov tree: each shock is drawn
 * given its parent, by solving dC(u, v)/du = w for a uniform w. Two children are independent given
 * their parent.
 */
final class TreeCopula implements Copula {
  /** A pair, by the positions of its shocks. */
  record Link(int first, int second, double kendall) {}

  private record Branch(int parent, int child, double kendall, Archimedean formulas) {}

  private final List<Branch> branches = new ArrayList<>();
  private final int[] roots;
  private final int sign;

  TreeCopula(Family family, int size, List<Link> links) {
    sign = family == Family.HRT ? -1 : 1;
    roots = new int[size];
    Arrays.fill(roots, -1);
    for (int root = 0; root < size; root++) {
      if (roots[root] < 0) {
        roots[root] = root;
        grow(family, root, links);
      }
    }
    Require.that(branches.size() == links.size(), "pairs", message("copula.loop", family));
  }

  private void grow(Family family, int parent, List<Link> links) {
    for (Link link : links) {
      int child = link.first() + link.second() - parent;
      if ((link.first() == parent || link.second() == parent) && roots[child] < 0) {
        roots[child] = roots[parent];
        branches.add(
            new Branch(parent, child, link.kendall(), Archimedean.of(family, link.kendall())));
        grow(family, child, links);
      }
    }
  }

  @Override
  public void draw(DoubleSupplier normals, double[] shocks) {
    for (int i = 0; i < shocks.length; i++) {
      shocks[i] = normals.getAsDouble();
    }
    for (Branch branch : branches) {
      double u = Ranks.uniform(sign * shocks[branch.parent()]);
      double w = Ranks.uniform(sign * shocks[branch.child()]);
      shocks[branch.child()] = sign * Ranks.normal(branch.formulas().given(u, w));
    }
  }

  @Override
  public OptionalDouble kendall(int first, int second) {
    return independent(first, second)
        ? OptionalDouble.of(0)
        : branches.stream()
            .filter(b -> Set.of(b.parent(), b.child()).equals(Set.of(first, second)))
            .mapToDouble(Branch::kendall)
            .findFirst();
  }

  @Override
  public boolean independent(int first, int second) {
    return roots[first] != roots[second];
  }
}
