package org.temhorn.cli;

/** What a command tells the script that called it. */
public final class ExitStatus {
  public static final int DONE = 0;

  /** An internal or I/O failure. */
  public static final int FAILURE = 1;

  public static final int BAD_INPUT = 2;

  /** Done, but no candidate meets the spec. */
  public static final int SPEC_NOT_MET = 3;

  private ExitStatus() {}
}
