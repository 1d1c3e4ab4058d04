/** Reads a measured S11, in any form that an instrument or a solver saves. */
@NullMarked
package org.temhorn.formats.trace;

import org.jspecify.annotations.NullMarked;
