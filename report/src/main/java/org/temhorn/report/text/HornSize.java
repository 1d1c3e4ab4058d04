package org.temhorn.report.text;

import java.util.List;
import java.util.stream.Collectors;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;

/** The two ways to state a horn's size, each as a length, a width and a height. */
public enum HornSize {
  /** The plates, whose length counts from the throat. */
  PLATES(Figure.LENGTH, Figure.WIDTH, Figure.HEIGHT),
  /** The box that the antenna fits, with its feed, connector and plastic. */
  OVERALL(Figure.OVERALL_LENGTH, Figure.OVERALL_WIDTH, Figure.OVERALL_HEIGHT);

  private final Figure length;
  private final Figure width;
  private final Figure height;

  HornSize(Figure length, Figure width, Figure height) {
    this.length = length;
    this.width = width;
    this.height = height;
  }

  public List<Figure> figures() {
    return List.of(length, width, height);
  }

  public List<Double> millimetres(Assembly horn) {
    return figures().stream().map(figure -> figure.unit().fromSi(figure.of(horn))).toList();
  }

  /** In millimetres, as in "56.1 x 97.9 x 70.2". */
  public String text(Assembly horn) {
    return millimetres(horn).stream()
        .map(side -> Decimals.fixed(side, 1))
        .collect(Collectors.joining(" x "));
  }
}
