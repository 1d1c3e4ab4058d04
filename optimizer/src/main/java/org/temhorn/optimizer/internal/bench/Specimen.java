package org.temhorn.optimizer.internal.bench;

/**
 * A horn that has been solved, without its response.
 *
 * @param readings the scorer's, on the fine frequency grid
 * @param errors how far each reading may be off
 * @param figures the worst value of each figure over the band, in the figures' order
 * @param top the highest frequency that was solved full-wave
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Specimen(
    double[] genes, double[] readings, double[] errors, double[] figures, double top) {
  public Tape write(Tape tape) {
    return tape.addAll(genes).addAll(readings).addAll(errors).addAll(figures).add(top);
  }

  public static Specimen read(Tape tape) {
    return new Specimen(
        tape.nextArray(), tape.nextArray(), tape.nextArray(), tape.nextArray(), tape.next());
  }

  public Specimen withErrors(double[] other) {
    return new Specimen(genes, readings, other, figures, top);
  }
}
