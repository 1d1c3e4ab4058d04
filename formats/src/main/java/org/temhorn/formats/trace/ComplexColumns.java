package org.temhorn.formats.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.touchstone.ComplexFormat;
import org.temhorn.formats.trace.TraceHeader.TraceColumn;
import org.temhorn.formats.trace.TraceHeading.ComplexPart;
import org.temhorn.formats.trace.TraceHeading.Subject;

/** Complex values from the pair of columns that holds them. */
record ComplexColumns(TraceRows rows, TraceHeader header) {
  /** Impedances or admittances, as both parts, as magnitude and angle, or in one cell each. */
  Optional<List<Complex>> values(Subject subject) {
    Optional<TraceColumn> size =
        header
            .of(subject, ComplexPart.MAGNITUDE)
            .or(() -> header.of(subject, ComplexPart.UNSTATED));
    return cartesian(subject)
        .or(() -> size.flatMap(rows::complexValues))
        .or(
            () ->
                size.flatMap(
                    column ->
                        degrees(subject)
                            .map(
                                angles ->
                                    pairs(
                                        ComplexFormat.MA,
                                        Arrays.stream(rows.values(column)).map(Math::abs).toArray(),
                                        angles))));
  }

  Optional<List<Complex>> cartesian(Subject subject) {
    return header
        .of(subject, ComplexPart.REAL)
        .flatMap(
            real ->
                header
                    .of(subject, ComplexPart.IMAGINARY)
                    .map(
                        imaginary ->
                            pairs(ComplexFormat.RI, rows.values(real), rows.values(imaginary))));
  }

  Optional<double[]> degrees(Subject subject) {
    return header
        .of(subject, ComplexPart.DEGREES)
        .map(rows::values)
        .or(
            () ->
                header
                    .of(subject, ComplexPart.RADIANS)
                    .map(c -> Arrays.stream(rows.values(c)).map(Math::toDegrees).toArray()));
  }

  static List<Complex> pairs(ComplexFormat format, double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToObj(i -> format.value(first[i], second[i]))
        .toList();
  }
}
