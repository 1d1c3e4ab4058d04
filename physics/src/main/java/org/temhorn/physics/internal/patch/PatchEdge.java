package org.temhorn.physics.internal.patch;

/** One side of the patch with this index in its mesh. */
public record PatchEdge(int patch, Side side) {
  /** Named by the parameter that is constant on it. */
  public enum Side {
    T_START,
    T_END,
    V_START,
    V_END;

    public boolean isAcrossT() {
      return this == T_START || this == T_END;
    }

    public boolean isEnd() {
      return this == T_END || this == V_END;
    }

    /** The direction of the patch that runs along this side. */
    public Patch.Axis along(Patch patch) {
      return isAcrossT() ? patch.v() : patch.t();
    }
  }

  public static PatchEdge tStart(int patch) {
    return new PatchEdge(patch, Side.T_START);
  }

  public static PatchEdge tEnd(int patch) {
    return new PatchEdge(patch, Side.T_END);
  }

  public static PatchEdge vStart(int patch) {
    return new PatchEdge(patch, Side.V_START);
  }

  public static PatchEdge vEnd(int patch) {
    return new PatchEdge(patch, Side.V_END);
  }
}
