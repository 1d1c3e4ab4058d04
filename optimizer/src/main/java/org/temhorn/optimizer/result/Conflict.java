package org.temhorn.optimizer.result;

import org.temhorn.optimizer.spec.Condition;

/**
 * One of the limits that cannot all be met.
 *
 * @param easing in the figure's SI unit. The nearest horn passes if every missed limit gives this
 *     much. A limit that is not missed could give this much in their place
 * @param isMissed whether the nearest horn misses it. If not, it keeps that horn from meeting
 *     another, and the easing is an estimate
 */
public record Conflict(Condition condition, double easing, boolean isMissed) {}
