package org.temhorn.optimizer.internal.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.rank.ShapeSignature;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.MountKind;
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

  private static final double APART = 2.5 * REACH;

  /** A reading is a worst case, and too rough to pass through every known point. */
  private static final double RIDGE = 0.03;

  private final Scorer scorer;
  private final List<Reading> readings;
  private final double[][] outlines;
  private final double[] means;
  private final double[][] weights;

  /** There must be a lesson. */
  Correction(Search search, List<EvaluatedHorn> lessons) {
    scorer = search.scorer();
    readings = scorer.readings();
    int count = lessons.size();
    outlines = new double[count][];
    RealMatrix differences = MatrixUtils.createRealMatrix(count, readings.size());
    for (int i = 0; i < count; i++) {
      AssemblyDesign design = search.genome().decode(lessons.get(i).genes());
      outlines[i] = outline(design);
      double[] quick = search.measure(design.geometry());
      for (int j = 0; j < quick.length; j++) {
        double difference = linear(j, lessons.get(i).readings()[j]) - linear(j, quick[j]);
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

  double[] apply(AssemblyDesign design, double[] quick) {
    double[] outline = outline(design);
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
    return scorer.withGuessedYield(corrected);
  }

  /** A model errs by an amount of |S11|, not by an amount of decibels. */
  private double linear(int index, double value) {
    return switch (readings.get(index).figure()) {
      case RETURN_LOSS -> Math.pow(10, -value / 20);
      case VSWR -> (value - 1) / (value + 1);
      default -> value;
    };
  }

  /** Horns of different constructions lie beyond each other's reach. */
  private static double[] outline(AssemblyDesign design) {
    Horn horn = design.flare().horn();
    DoubleStream.Builder outline = DoubleStream.builder();
    for (Station section : ShapeSignature.sections(horn, PLACES)) {
      outline.add(Math.log(section.gap())).add(Math.log(section.width()));
    }
    outline.add(2 * Math.log(horn.length())).add(Math.log(horn.port().gap()));
    AssemblyDesign.Construction construction = design.construction();
    outline.add(construction.mount().equals(Optional.of(MountKind.END)) ? APART : 0);
    outline.add(construction.layout() == Layout.HALF ? APART : 0);
    outline.add(construction.edge() == Edge.ROLLED ? APART : 0);
    outline.add(Math.log1p(design.loading().stream().mapToDouble(ohms -> ohms / 50).sum()));
    return outline.build().toArray();
  }

  private static double likeness(double[] one, double[] other) {
    double squares = 0;
    for (int i = 0; i < one.length; i++) {
      squares += (one[i] - other[i]) * (one[i] - other[i]);
    }
    return Math.exp(-squares / (2 * REACH * REACH));
  }
}
