/** Touchstone files, as network analysers and circuit simulators exchange them. */
@NullMarked
package org.temhorn.formats.touchstone;

import org.jspecify.annotations.NullMarked;
