package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Objective.Direction;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

/** Reads a spec's {@code objectives}. */
final class ObjectiveReader {
  static final List<String> KEYS = List.of("minimize", "maximize", "at", "distance", "beyond");
  private static final int MOST = 10;

  private final Optional<Band> band;
  private final List<Aim> objectives = new ArrayList<>();

  private ObjectiveReader(Optional<Band> band) {
    this.band = band;
  }

  static List<Aim> read(YamlEntry list, Optional<Band> band) {
    ObjectiveReader reader = new ObjectiveReader(band);
    if (!YamlEntry.isBlank(list.node())) {
      list.items().forEach(reader::readItem);
    }
    if (reader.objectives.size() > MOST) {
      list.complain("expected at most " + MOST + " objectives, found " + reader.objectives.size());
    }
    return reader.objectives;
  }

  private void readItem(YamlEntry item) {
    Optional<YamlSection> section =
        item.isSection() ? Optional.of(item.section(KEYS)) : Optional.empty();
    if (section.isEmpty()
        || !(section.get().mentions("minimize") || section.get().mentions("maximize"))) {
      item.reject("'minimize: FIGURE' or 'maximize: FIGURE'");
      return;
    }
    List<Optional<Figure>> named = new ArrayList<>();
    for (Map.Entry<String, YamlEntry> wish : section.get().entries().entrySet()) {
      if (wish.getKey().equals("minimize") || wish.getKey().equals("maximize")) {
        Direction direction =
            Words.choose(wish.getKey(), List.of(Direction.values()), Direction::key);
        if (wish.getValue().items().isEmpty()) {
          wish.getValue().reject("a figure");
        }
        for (YamlEntry name : wish.getValue().items()) {
          Optional<Figure> figure = name.read(FigureRules::named);
          figure.ifPresent(known -> add(direction, known, name, section.get()));
          named.add(figure);
        }
      }
    }
    if (named.stream().allMatch(Optional::isPresent)) {
      FigurePlace.refuseUnused(named.stream().map(Optional::orElseThrow).toList(), section.get());
    }
  }

  private void add(Direction direction, Figure figure, YamlEntry entry, YamlSection item) {
    Direction better = figure.higherIsBetter() ? Direction.MAXIMIZE : Direction.MINIMIZE;
    if (FigureRules.isOneSided(figure) && direction != better) {
      entry.complain(
          "this asks for a worse horn, as %s; expected '%s: %s'"
              .formatted(FigureRules.whichIsBetter(figure), better.key(), figure.key()));
      return;
    }
    Optional<Band> where = FigureRules.band(figure, entry, item.get("at"), band);
    Optional<FigurePlace> place = FigurePlace.read(figure, item);
    if (where.isPresent() && place.isPresent()) {
      if (objectives.stream()
          .filter(other -> new FigurePlace(other.distance(), other.beyond()).equals(place.get()))
          .map(Aim::objective)
          .anyMatch(other -> other.figure() == figure && other.band().equals(where.get()))) {
        entry.complain("expected each objective once, found " + figure.key() + " again");
      }
      objectives.add(
          new Aim(
              new Objective(direction, figure, where.get()),
              place.get().distance(),
              place.get().beyond()));
    }
  }
}
