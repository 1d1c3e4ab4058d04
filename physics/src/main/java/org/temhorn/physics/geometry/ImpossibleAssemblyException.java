package org.temhorn.physics.geometry;

/** The parts do not fit together. The message names the rows or the dimension. */
public final class ImpossibleAssemblyException extends IllegalArgumentException {
  public ImpossibleAssemblyException(String message) {
    super(message);
  }
}
