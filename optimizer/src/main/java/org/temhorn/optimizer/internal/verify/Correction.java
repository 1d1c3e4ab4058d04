package org.temhorn.optimizer.internal.verify;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.rank.Silhouette;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/**
 * What the full-wave model adds to the search's readings, as a function of a horn's outline: the
 * mean of the known differences, plus kernel ridge regression on what is left of them.
 */
final class Correction {
  private static final int PLACES = 4;

  /** Differences in the logarithms of an outline beyond this say little about each other. */
  private static final double REACH = 0.9;

  /** A reading is a worst case, and too rough to pass through every known point. */
  private static final double RIDGE = 0.03;

  private final List<Reading> readings;
  private final double[][] outlines;
  private final double[] means;
  private final double[][] weights;

  /** There must be a specimen. */
  Correction(Search search, List<Specimen> specimens) {
    readings = search.scorer().readings();
    int count = specimens.size();
    outlines = new double[count][];
    RealMatrix differences = MatrixUtils.createRealMatrix(count, readings.size());
    for (int i = 0; i < count; i++) {
      Horn horn = search.genome().decode(specimens.get(i).genes()).horn();
      outlines[i] = outline(horn);
      double[] quick = search.measure(horn);
      for (int j = 0; j < quick.length; j++) {
        double difference = linear(j, specimens.get(i).readings()[j]) - linear(j, quick[j]);
        differences.setEntry(i, j, Double.isFinite(difference) ? difference : 0);
      }
    }
    means = new double[readings.size()];
    for (int j = 0; j < means.length; j++) {
      means[j] = Arrays.stream(differences.getColumn(j)).sum() / count;
      differences.setColumnVector(j, differences.getColumnVector(j).mapSubtract(means[j]));
    }
    RealMatrix kernel = MatrixUtils.createRealMatrix(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        kernel.setEntry(i, j, likeness(outlines[i], outlines[j]) + (i == j ? RIDGE : 0));
      }
    }
    weights = new CholeskyDecomposition(kernel).getSolver().solve(differences).getData();
  }

  double[] apply(Horn horn, double[] quick) {
    double[] outline = outline(horn);
    double[] added = means.clone();
    for (int i = 0; i < outlines.length; i++) {
      double likeness = likeness(outline, outlines[i]);
      for (int j = 0; j < added.length; j++) {
        added[j] += likeness * weights[i][j];
      }
    }
    double[] corrected = new double[quick.length];
    for (int j = 0; j < quick.length; j++) {
      Figure figure = readings.get(j).figure();
      double value = linear(j, quick[j]);
      corrected[j] =
          figure.source() == Figure.Source.REFLECTION
              ? figure.ofReflection(Math.max(value / 2, Math.min(value + added[j], 0.999)))
              : value + added[j];
    }
    return corrected;
  }

  /** A model errs by an amount of |S11|, not by an amount of decibels. */
  private double linear(int index, double value) {
    return switch (readings.get(index).figure()) {
      case RETURN_LOSS -> Math.pow(10, -value / 20);
      case VSWR -> (value - 1) / (value + 1);
      default -> value;
    };
  }

  private static double[] outline(Horn horn) {
    double[] outline = new double[2 * PLACES + 1];
    outline[2 * PLACES] = 2 * Math.log(horn.length());
    List<Station> sections = Silhouette.sections(horn, PLACES);
    for (int place = 0; place < PLACES; place++) {
      Station section = sections.get(place);
      outline[2 * place] = Math.log(section.gap());
      outline[2 * place + 1] = Math.log(section.width());
    }
    return outline;
  }

  private static double likeness(double[] one, double[] other) {
    double squares = 0;
    for (int i = 0; i < one.length; i++) {
      squares += (one[i] - other[i]) * (one[i] - other[i]);
    }
    return Math.exp(-squares / (2 * REACH * REACH));
  }
}
