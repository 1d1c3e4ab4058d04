/** The subcommands, and the options that they share. */
@NullMarked
package org.temhorn.cli.command;

import org.jspecify.annotations.NullMarked;
