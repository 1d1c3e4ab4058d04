package org.temhorn.optimizer.internal.sqp;

/** A step, the costly functions after it, and the merit that they give. */
record Trial(Step step, Functions values, double merit) {}
