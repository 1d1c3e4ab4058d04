/** The temhorn command. Nothing in this module is Java API. */
@NullMarked
package org.temhorn.cli;

import org.jspecify.annotations.NullMarked;
