package org.temhorn.optimizer.spec;

import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

/** A limit that a figure must keep at every frequency of a band. */
public record Requirement(Figure figure, Limit limit, Band band) {}
