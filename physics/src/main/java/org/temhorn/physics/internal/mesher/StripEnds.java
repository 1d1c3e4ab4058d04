package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.internal.patch.PatchEdge;

/** The edges that begin and end a strip or a run of strips, from the centre line outward. */
record StripEnds(List<PatchEdge> start, List<PatchEdge> end) {}
