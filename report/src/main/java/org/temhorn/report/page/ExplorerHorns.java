package org.temhorn.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.physics.geometry.Assembly;

/** Lists each horn of a result once, though it may be ranked, on the front and a taper's best. */
final class ExplorerHorns {
  private final List<ExplorerHorn> horns = new ArrayList<>();
  private final Map<Assembly, Integer> places = new LinkedHashMap<>();

  private ExplorerHorns() {}

  /** The ranked horns, the rest of the front, the other tapers' best, and the starting horn. */
  static List<ExplorerHorn> of(AssemblyResult result) {
    ExplorerHorns all = new ExplorerHorns();
    for (int rank = 1; rank <= result.candidates().size(); rank++) {
      all.append("Rank " + rank, "rank-" + rank, result.candidates().get(rank - 1));
    }
    for (int place = 1; place <= result.paretoFront().size(); place++) {
      all.merge("Front " + place, "front-" + place, result.paretoFront().get(place - 1));
    }
    for (AssemblyCandidate horn : result.report().byTaper()) {
      HornShape.taper(horn).ifPresent(taper -> all.merge("Best " + taper, "taper-" + taper, horn));
    }
    Optional<AssemblyCandidate> start = result.report().start();
    start.ifPresent(horn -> all.merge("The starting horn", "start", horn));
    return all.horns;
  }

  private void append(String name, String id, AssemblyCandidate candidate) {
    places.putIfAbsent(candidate.assembly(), horns.size());
    horns.add(new ExplorerHorn(name, List.of(id), candidate));
  }

  private void merge(String name, String id, AssemblyCandidate candidate) {
    Integer place = places.get(candidate.assembly());
    if (place == null) {
      append(name, id, candidate);
    } else {
      horns.set(place, horns.get(place).withId(id));
    }
  }
}
