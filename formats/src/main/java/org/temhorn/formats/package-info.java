/** What users' files say: specs, horns, tables, traces and results. */
@NullMarked
package org.temhorn.formats;

import org.jspecify.annotations.NullMarked;
