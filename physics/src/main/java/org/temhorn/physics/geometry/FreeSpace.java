package org.temhorn.physics.geometry;

/** The constants of the air around the plates (CODATA 2018). */
public final class FreeSpace {
  /** In metres a second. */
  public static final double LIGHT_SPEED = 299_792_458;

  /** In ohms. */
  public static final double IMPEDANCE = 376.730313668;

  private FreeSpace() {}

  public static double wavelength(double frequency) {
    return LIGHT_SPEED / frequency;
  }

  public static double wavenumber(double frequency) {
    return 2 * Math.PI / LIGHT_SPEED * frequency;
  }
}
