package org.temhorn.report.text;

/** Hears an analysis's warnings and progress while it runs. */
public interface StatusListener {
  /** Says what is about to be done. */
  void inform(String message);

  void warn(String message);

  /** Announces a long task. Close the answer when the task ends. */
  TaskProgress progress(String task);
}
