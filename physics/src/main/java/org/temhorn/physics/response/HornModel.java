package org.temhorn.physics.response;

import org.temhorn.physics.geometry.Horn;

/** Predicts how a horn behaves. Implementations may be shared between threads. */
public interface HornModel {
  ModelKind kind();

  Response solve(Horn horn, Sampling sampling);
}
