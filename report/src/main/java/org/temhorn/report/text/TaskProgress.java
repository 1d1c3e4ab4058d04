package org.temhorn.report.text;

/** How far one task has come. Any thread may update it, as often as it likes. */
public interface TaskProgress extends AutoCloseable {
  /** Reports the part that is done, from 0 to 1. */
  void update(double fraction);

  @Override
  void close();
}
