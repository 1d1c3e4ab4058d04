package org.temhorn.physics.fullwave;

/**
 * What a solution will take, known before it starts.
 *
 * @param unknowns of the largest mesh
 * @param bytes the memory that it needs, in the Java heap and outside it
 * @param seconds a rough time on one current core
 */
public record Cost(long unknowns, long bytes, double seconds) {}
