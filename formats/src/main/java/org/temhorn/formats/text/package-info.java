/** Decodes users' text, in whatever encoding and typography it was saved. */
@NullMarked
package org.temhorn.formats.text;

import org.jspecify.annotations.NullMarked;
