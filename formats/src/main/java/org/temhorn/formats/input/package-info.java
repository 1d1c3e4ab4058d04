/** Reads what people write: specs, horn files, station tables and quantities. */
@NullMarked
package org.temhorn.formats.input;

import org.jspecify.annotations.NullMarked;
