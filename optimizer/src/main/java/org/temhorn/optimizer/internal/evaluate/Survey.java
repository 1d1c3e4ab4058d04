package org.temhorn.optimizer.internal.evaluate;

import java.util.List;
import org.temhorn.optimizer.internal.score.BuiltCopies;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.physics.response.AssemblyResponse;

/**
 * One horn's full-wave solutions, and what was found in them.
 *
 * @param response the solution that the figures come from
 * @param cables on the coarse mesh: as modelled, then each longer one; none at an ideal port
 */
public record Survey(
    Findings findings,
    AssemblyResponse response,
    List<AssemblyResponse> cables,
    BuiltCopies built) {}
