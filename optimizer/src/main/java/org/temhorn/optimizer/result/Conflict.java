package org.temhorn.optimizer.result;

import org.temhorn.optimizer.spec.Condition;

/**
 * One of the limits that cannot all be met.
 *
 * @param easing how far this limit alone would have to give, in the figure's SI unit; infinite if
 *     easing it alone is not enough
 * @param isMissed whether the nearest horn misses it. If not, it keeps that horn from meeting
 *     another, and the easing is an estimate
 */
public record Conflict(Condition condition, double easing, boolean isMissed) {}
