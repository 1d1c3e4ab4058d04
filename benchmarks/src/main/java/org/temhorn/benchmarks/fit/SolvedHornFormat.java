package org.temhorn.benchmarks.fit;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** A solved horn as bytes, which only the revision that wrote them reads. */
final class SolvedHornFormat {
  private SolvedHornFormat() {}

  static void write(SolvedHorn solved, DataOutputStream out) throws IOException {
    out.writeInt(solved.horn().stations().size());
    for (Station station : solved.horn().stations()) {
      out.writeDouble(station.z());
      out.writeDouble(station.gap());
      out.writeDouble(station.width());
    }
    out.writeDouble(solved.sampling().portImpedance());
    Reflection reflection = solved.response().reflection();
    out.writeInt(reflection.size());
    for (int i = 0; i < reflection.size(); i++) {
      out.writeDouble(reflection.frequency(i));
      out.writeFloat((float) reflection.s11(i).getReal());
      out.writeFloat((float) reflection.s11(i).getImaginary());
    }
    out.writeInt(solved.response().beams().size());
    for (Beam beam : solved.response().beams()) {
      out.writeDouble(beam.frequency());
      out.writeDouble(beam.reflection());
      for (Cut cut : List.of(beam.hPlane(), beam.ePlane())) {
        for (int i = 0; i < Sampling.USUAL_ANGLES; i++) {
          out.writeFloat((float) cut.directivity(i));
        }
      }
      out.writeDouble(beam.boresightPhase());
    }
  }

  static SolvedHorn read(DataInputStream in) throws IOException {
    List<Station> stations = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      stations.add(new Station(in.readDouble(), in.readDouble(), in.readDouble()));
    }
    double impedance = in.readDouble();
    double[] match = new double[in.readInt()];
    float[] real = new float[match.length];
    float[] imaginary = new float[match.length];
    for (int i = 0; i < match.length; i++) {
      match[i] = in.readDouble();
      real[i] = in.readFloat();
      imaginary[i] = in.readFloat();
    }
    List<Beam> beams = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      beams.add(
          new Beam(in.readDouble(), in.readDouble(), cut(in), cut(in), in.readDouble(), true));
    }
    double[] cuts = beams.stream().mapToDouble(Beam::frequency).toArray();
    return new SolvedHorn(
        new Horn(stations),
        new Sampling(impedance, match, cuts, Sampling.USUAL_ANGLES),
        new Response(ModelKind.FULL_WAVE, new Reflection(match, real, imaginary), beams));
  }

  private static Cut cut(DataInputStream in) throws IOException {
    float[] directivity = new float[Sampling.USUAL_ANGLES];
    for (int i = 0; i < directivity.length; i++) {
      directivity[i] = in.readFloat();
    }
    return new Cut(directivity);
  }
}
