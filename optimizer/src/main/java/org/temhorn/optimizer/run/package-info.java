/** What a caller can see and keep of a design while it runs. */
@NullMarked
package org.temhorn.optimizer.run;

import org.jspecify.annotations.NullMarked;
