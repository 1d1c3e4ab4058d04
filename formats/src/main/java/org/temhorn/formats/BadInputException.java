package org.temhorn.formats;

/**
 * A mistake in what the user gave us. The command prints its message alone and exits with status 2.
 */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }
}
