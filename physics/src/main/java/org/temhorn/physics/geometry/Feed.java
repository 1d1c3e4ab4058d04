package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parallel plates before the flare, which may open through a transition that ends at z = 0. */
public record Feed(double gap, double width, double length, Optional<Transition> transition) {
  /** A straight taper from the feed to this gap and width. */
  public record Transition(double length, double gap, double width) {}

  public Feed {
    if (!(gap > 0 && width > 0 && length >= 0)) {
      throw new IllegalArgumentException(
          "a feed needs a positive gap and width, and no negative length");
    }
  }

  /** Plates whose own impedance, fringing included, is the one given in ohms. */
  public static Feed matched(double impedance, double gap, double length) {
    return new Feed(gap, gap * StripLine.widthOverGap(impedance), length, Optional.empty());
  }

  /** The cross-section at z = 0, where the flare starts. */
  public Station throat() {
    return transition
        .map(t -> new Station(0, t.gap(), t.width()))
        .orElseGet(() -> new Station(0, gap, width));
  }

  /** The stations from the port to the throat, both included. */
  public List<Station> stations() {
    List<Station> stations = new ArrayList<>();
    double opening = transition.isPresent() ? transition.get().length() : 0;
    if (length > 0) {
      stations.add(new Station(-length - opening, gap, width));
    }
    if (opening > 0) {
      stations.add(new Station(-opening, gap, width));
    }
    stations.add(throat());
    return stations;
  }
}
