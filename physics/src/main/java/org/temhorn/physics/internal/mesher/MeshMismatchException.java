package org.temhorn.physics.internal.mesher;

/** A horn is too unlike the template whose mesh it was to take. */
public final class MeshMismatchException extends IllegalArgumentException {
  MeshMismatchException(String reason) {
    super("a changed horn cannot take the mesh of the original: " + reason);
  }
}
