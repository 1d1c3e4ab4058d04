package org.temhorn.physics.response;

import java.util.List;

/** What one model says of a horn as built; the beams are in order of frequency. */
public record AssemblyResponse(ModelKind model, Reflection reflection, List<AssemblyBeam> beams) {
  public AssemblyResponse {
    beams = List.copyOf(beams);
  }

  /** The response of a horn with no loss. */
  public static AssemblyResponse of(Response response) {
    return new AssemblyResponse(
        response.model(),
        response.reflection(),
        response.beams().stream().map(AssemblyBeam::of).toList());
  }

  /** The match and the patterns alone, without the loss and the near field. */
  public Response patterns() {
    return new Response(model, reflection, beams.stream().map(AssemblyBeam::beam).toList());
  }
}
