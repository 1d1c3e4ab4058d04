/** The file from which a stopped design resumes. */
@NullMarked
package org.temhorn.formats.checkpoint;

import org.jspecify.annotations.NullMarked;
