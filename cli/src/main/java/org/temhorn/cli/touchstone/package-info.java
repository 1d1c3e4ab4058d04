/** Touchstone files, as network analysers and circuit simulators exchange them. */
@NullMarked
package org.temhorn.cli.touchstone;

import org.jspecify.annotations.NullMarked;
