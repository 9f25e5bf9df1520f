/** Reads and edits the files of user dictionaries. */
@NullMarked
package org.accentsandhi.internal.userdict;

import org.jspecify.annotations.NullMarked;
