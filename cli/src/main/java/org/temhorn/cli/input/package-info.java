/** Reads what people write: specs, horn files, station tables and quantities. */
@NullMarked
package org.temhorn.cli.input;

import org.jspecify.annotations.NullMarked;
