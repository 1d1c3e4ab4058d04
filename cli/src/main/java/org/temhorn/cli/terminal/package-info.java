/** Warnings and progress for a person at a terminal. */
@NullMarked
package org.temhorn.cli.terminal;

import org.jspecify.annotations.NullMarked;
