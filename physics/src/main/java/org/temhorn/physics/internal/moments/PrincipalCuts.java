package org.temhorn.physics.internal.moments;

import java.util.Arrays;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.response.Cut;

/**
 * The radiation integral in the H- and E-planes. The horn's symmetry turns the phase factors in x
 * and y into cosines and sines, and each angle in front shares its factors with one behind.
 */
final class PrincipalCuts {
  /** The complex field from boresight to 180°. */
  static final class Field {
    final float[] real;
    final float[] imaginary;

    private Field(int angles) {
      real = new float[angles];
      imaginary = new float[angles];
    }

    Cut times(double directivityPerUnit) {
      float[] directivity = new float[real.length];
      for (int i = 0; i < real.length; i++) {
        double square = (double) real[i] * real[i] + (double) imaginary[i] * imaginary[i];
        directivity[i] = (float) (directivityPerUnit * square);
      }
      return new Cut(directivity);
    }

    double peak() {
      double peak = 0;
      for (int i = 0; i < real.length; i++) {
        peak = Math.max(peak, Math.hypot(real[i], imaginary[i]));
      }
      return peak;
    }
  }

  /** Both cuts. */
  record Fields(Field hPlane, Field ePlane) {
    double peak() {
      return Math.max(hPlane.peak(), ePlane.peak());
    }
  }

  private final Lanes lanes;
  private final int angles;
  private final int front;
  private final float[] sines;
  private final float[] cosines;

  PrincipalCuts(Lanes lanes, int angles) {
    this.lanes = lanes;
    this.angles = angles;
    front = angles / 2 + 1;
    sines = new float[Lanes.padded(front)];
    cosines = new float[sines.length];
    for (int i = 0; i < front; i++) {
      sines[i] = (float) Math.sin(Math.PI * i / (angles - 1));
      cosines[i] = (float) Math.cos(Math.PI * i / (angles - 1));
    }
  }

  Fields of(Mesh mesh, double wavenumber, float[] solution) {
    Sums sums = new Sums((float) (wavenumber / (2 * Math.PI)));
    Filament.of(mesh, wavenumber, solution, 2).forEach(sums::add);
    return new Fields(sums.hPlane, sums.ePlane);
  }

  private final class Sums {
    private final float turnsPerMetre;
    private final int count = sines.length;
    private final Field hPlane = new Field(angles);
    private final Field ePlane = new Field(angles);
    private final float[] cos = new float[count];
    private final float[] sin = new float[count];
    private final float[] cosZ = new float[count];
    private final float[] sinZ = new float[count];
    private final float[] real = new float[count];
    private final float[] imaginary = new float[count];

    Sums(float turnsPerMetre) {
      this.turnsPerMetre = turnsPerMetre;
    }

    void add(Filament filament) {
      Arrays.fill(real, 0);
      Arrays.fill(imaginary, 0);
      for (int i = 0; i < filament.x.length; i++) {
        lanes.phasors(turnsPerMetre * filament.x[i], sines, count, cos, sin);
        lanes.addScaled(filament.alongReal[i], cos, count, real);
        lanes.addScaled(filament.alongImaginary[i], cos, count, imaginary);
      }
      lanes.phasors(turnsPerMetre * (float) filament.rib.z(), cosines, count, cosZ, sinZ);
      lanes.phasors(turnsPerMetre * (float) filament.rib.y(), sines, count, cos, sin);
      addCuts((float) filament.row.rise(), (float) filament.row.run());
    }

    private void addCuts(float rise, float run) {
      for (int i = 0; i < front; i++) {
        float ofY = rise * cosines[i] * cos[i];
        float ofZ = -run * sines[i] * sin[i];
        addAt(hPlane, i, rise * real[i], rise * imaginary[i], cosZ[i], sinZ[i]);
        addAt(
            ePlane,
            i,
            real[0] * ofY - imaginary[0] * ofZ,
            imaginary[0] * ofY + real[0] * ofZ,
            cosZ[i],
            sinZ[i]);
        int behind = angles - 1 - i;
        if (behind > i) {
          addAt(hPlane, behind, rise * real[i], rise * imaginary[i], cosZ[i], -sinZ[i]);
          addAt(
              ePlane,
              behind,
              -real[0] * ofY - imaginary[0] * ofZ,
              -imaginary[0] * ofY + real[0] * ofZ,
              cosZ[i],
              -sinZ[i]);
        }
      }
    }

    private void addAt(Field field, int i, float re, float im, float phaseRe, float phaseIm) {
      field.real[i] += re * phaseRe - im * phaseIm;
      field.imaginary[i] += re * phaseIm + im * phaseRe;
    }
  }
}
