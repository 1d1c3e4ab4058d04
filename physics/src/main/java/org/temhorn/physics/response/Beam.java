package org.temhorn.physics.response;

/**
 * The far field at one frequency.
 *
 * @param reflection |S11| at this frequency
 * @param boresightPhase of the boresight field against the incident wave, after taking out a delay
 *     that is the same at every frequency of a response and near the horn's own, so that it turns
 *     slowly
 * @param hasBackLobe whether the model predicts the field behind the horn
 */
public record Beam(
    double frequency,
    double reflection,
    Cut hPlane,
    Cut ePlane,
    double boresightPhase,
    boolean hasBackLobe) {
  /** On boresight, as a power ratio. */
  public double directivity() {
    return hPlane.directivity(0);
  }
}
