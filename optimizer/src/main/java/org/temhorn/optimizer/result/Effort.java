package org.temhorn.optimizer.result;

/**
 * The work behind a result.
 *
 * @param searched horns scored by the search's own model
 * @param solved horns solved full-wave
 * @param discarded horns that failed numerically
 */
public record Effort(long searched, long solved, long discarded) {}
