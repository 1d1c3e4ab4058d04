package org.temhorn.optimizer.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Reflection;

/** A response as plain numbers, for the checkpoint. */
final class ResponseCodec {

  private ResponseCodec() {}

  static void write(AssemblyResponse response, NumberBuffer buffer) {
    buffer.add(response.model());
    writeReflection(response.reflection(), buffer);
    buffer.add(response.beams().size());
    response.beams().forEach(beam -> writeBeam(beam, buffer));
  }

  static AssemblyResponse read(NumberBuffer buffer) {
    ModelKind model = buffer.next(ModelKind.class);
    Reflection reflection = readReflection(buffer);
    List<AssemblyBeam> beams = new ArrayList<>();
    for (int left = (int) buffer.next(); left > 0; left--) {
      beams.add(readBeam(buffer));
    }
    return new AssemblyResponse(model, reflection, beams);
  }

  private static void writeReflection(Reflection reflection, NumberBuffer buffer) {
    int size = reflection.size();
    buffer.addAll(IntStream.range(0, size).mapToDouble(reflection::frequency).toArray());
    buffer.addFloats(size, i -> reflection.s11(i).getReal());
    buffer.addFloats(size, i -> reflection.s11(i).getImaginary());
  }

  private static Reflection readReflection(NumberBuffer buffer) {
    return new Reflection(buffer.nextArray(), buffer.nextFloats(), buffer.nextFloats());
  }

  private static void writeBeam(AssemblyBeam whole, NumberBuffer buffer) {
    Beam beam = whole.beam();
    buffer.add(beam.frequency()).add(beam.reflection());
    writeCut(beam.hPlane(), buffer);
    writeCut(beam.ePlane(), buffer);
    buffer.add(beam.boresightPhase()).add(whole.efficiency()).add(whole.axialFields().size());
    new TreeMap<>(whole.axialFields())
        .forEach((distance, field) -> buffer.add(distance).add(field));
  }

  private static AssemblyBeam readBeam(NumberBuffer buffer) {
    double frequency = buffer.next();
    double reflection = buffer.next();
    Cut hPlane = readCut(buffer);
    Cut ePlane = readCut(buffer);
    Beam beam = new Beam(frequency, reflection, hPlane, ePlane, buffer.next(), true);
    double efficiency = buffer.next();
    Map<Double, Double> fields = new HashMap<>();
    for (int left = (int) buffer.next(); left > 0; left--) {
      fields.put(buffer.next(), buffer.next());
    }
    return new AssemblyBeam(beam, efficiency, fields);
  }

  private static void writeCut(Cut cut, NumberBuffer buffer) {
    buffer.addFloats(cut.size(), cut::directivity);
    buffer.add(
        Optional.of(cut.opposite()).filter(other -> !cut.isSymmetric()),
        (other, into) -> into.addFloats(other.size(), other::directivity));
  }

  private static Cut readCut(NumberBuffer buffer) {
    float[] positive = buffer.nextFloats();
    return new Cut(positive, buffer.nextOptional(NumberBuffer::nextFloats).orElse(positive));
  }
}
