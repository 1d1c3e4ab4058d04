package org.temhorn.physics.internal.galerkin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The shares that unknowns have in one subdomain's functions, as parallel arrays, by function. */
@SuppressWarnings("ArrayRecordComponent")
record Shares(int[] functions, int[] unknowns, double[] weights) {
  /** Gathers the shares of one unknown after another. */
  static final class Builder {
    private static final double NEGLIGIBLE = 1e-8;

    private record Share(int function, int unknown, double weight) {}

    private final List<List<Share>> byDomain = new ArrayList<>();
    private int unknowns;

    Builder(int domains) {
      for (int i = 0; i < domains; i++) {
        byDomain.add(new ArrayList<>());
      }
    }

    /** Begins the next unknown. */
    Builder next() {
      unknowns++;
      return this;
    }

    void add(int domain, int function, double weight) {
      if (Math.abs(weight) > NEGLIGIBLE) {
        byDomain.get(domain).add(new Share(function, unknowns - 1, weight));
      }
    }

    int unknowns() {
      return unknowns;
    }

    List<Shares> build() {
      return byDomain.stream().map(Builder::packed).toList();
    }

    private static Shares packed(List<Share> shares) {
      shares.sort(Comparator.comparingInt(Share::function));
      Shares packed =
          new Shares(new int[shares.size()], new int[shares.size()], new double[shares.size()]);
      for (int i = 0; i < shares.size(); i++) {
        packed.functions[i] = shares.get(i).function;
        packed.unknowns[i] = shares.get(i).unknown;
        packed.weights[i] = shares.get(i).weight;
      }
      return packed;
    }
  }

  /** How many shares belong to the functions below this one. */
  int countBelow(int function) {
    int count = functions.length;
    while (count > 0 && functions[count - 1] >= function) {
      count--;
    }
    return count;
  }

  /** One more than the highest function that has a share. */
  int usedFunctions() {
    return functions.length == 0 ? 0 : functions[functions.length - 1] + 1;
  }
}
