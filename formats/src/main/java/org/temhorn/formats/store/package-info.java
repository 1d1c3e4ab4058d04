/** What the commands leave on disk, and how it gets there safely. */
@NullMarked
package org.temhorn.formats.store;

import org.jspecify.annotations.NullMarked;
