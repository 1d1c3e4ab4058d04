package org.temhorn.optimizer.internal.quick;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** The aperture model has no field behind the horn, so that sector is taken from another model. */
record ApertureWithBackLobe(HornModel aperture, HornModel behind) implements HornModel {
  @Override
  public ModelKind kind() {
    return aperture.kind();
  }

  @Override
  public Response solve(Horn horn, Sampling sampling) {
    Response front = aperture.solve(horn, sampling);
    if (front.beams().isEmpty()) {
      return front;
    }
    List<Beam> backs = behind.solve(horn, sampling).beams();
    List<Beam> beams = new ArrayList<>();
    for (int i = 0; i < backs.size(); i++) {
      Beam beam = front.beams().get(i);
      beams.add(
          new Beam(
              beam.frequency(),
              beam.reflection(),
              joined(beam.hPlane(), backs.get(i).hPlane()),
              joined(beam.ePlane(), backs.get(i).ePlane()),
              beam.boresightPhase(),
              true));
    }
    return new Response(front.model(), front.reflection(), beams);
  }

  /** In the back sector, the other cut's levels relative to its own boresight. */
  private static Cut joined(Cut front, Cut back) {
    double scale = front.directivity(0) / back.directivity(0);
    float[] levels = new float[front.size()];
    for (int i = 0; i < levels.length; i++) {
      boolean isBehind = i >= Lobes.backSectorStart(front);
      levels[i] = (float) (isBehind ? scale * back.directivity(i) : front.directivity(i));
    }
    return new Cut(levels);
  }
}
