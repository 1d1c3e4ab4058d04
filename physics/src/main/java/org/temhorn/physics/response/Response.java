package org.temhorn.physics.response;

import java.util.List;

/** What one model says of one horn; the beams are in order of frequency. */
public record Response(ModelKind model, Reflection reflection, List<Beam> beams) {
  public Response {
    beams = List.copyOf(beams);
  }
}
