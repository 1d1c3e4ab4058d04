/** The folder that a design run leaves: result.json, its tables and its best horn. */
@NullMarked
package org.temhorn.formats.result;

import org.jspecify.annotations.NullMarked;
