package org.temhorn.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Objective.Direction;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

/** Reads a spec's {@code objectives}. */
final class ObjectiveReader {
  static final List<String> KEYS = List.of("minimize", "maximize", "at");
  private static final int MOST = 10;

  private final Optional<Band> band;
  private final List<Objective> objectives = new ArrayList<>();

  private ObjectiveReader(Optional<Band> band) {
    this.band = band;
  }

  static List<Objective> read(Entry list, Optional<Band> band) {
    ObjectiveReader reader = new ObjectiveReader(band);
    if (!Entry.isBlank(list.node())) {
      list.items().forEach(reader::readItem);
    }
    if (reader.objectives.size() > MOST) {
      list.complain("expected at most " + MOST + " objectives, found " + reader.objectives.size());
    }
    return reader.objectives;
  }

  private void readItem(Entry item) {
    Optional<Section> section =
        item.isSection() ? Optional.of(item.section(KEYS)) : Optional.empty();
    if (section.isEmpty()
        || !(section.get().mentions("minimize") || section.get().mentions("maximize"))) {
      item.reject("'minimize: FIGURE' or 'maximize: FIGURE'");
      return;
    }
    for (Map.Entry<String, Entry> wish : section.get().entries().entrySet()) {
      if (!wish.getKey().equals("at")) {
        Direction direction =
            Words.choose(wish.getKey(), List.of(Direction.values()), Direction::key);
        if (wish.getValue().items().isEmpty()) {
          wish.getValue().reject("a figure");
        }
        for (Entry name : wish.getValue().items()) {
          name.read(FigureRules::named)
              .ifPresent(figure -> add(direction, figure, name, section.get().get("at")));
        }
      }
    }
  }

  private void add(Direction direction, Figure figure, Entry entry, Optional<Entry> at) {
    Direction better = figure.higherIsBetter() ? Direction.MAXIMIZE : Direction.MINIMIZE;
    if (FigureRules.isOneSided(figure) && direction != better) {
      entry.complain(
          "this asks for a worse horn, as %s; expected '%s: %s'"
              .formatted(FigureRules.whichIsBetter(figure), better.key(), figure.key()));
      return;
    }
    Optional<Band> where = FigureRules.band(figure, entry, at, band);
    if (where.isPresent()) {
      if (objectives.stream()
          .anyMatch(other -> other.figure() == figure && other.band().equals(where.get()))) {
        entry.complain("expected each objective once, found " + figure.key() + " again");
      }
      objectives.add(new Objective(direction, figure, where.get()));
    }
  }
}
