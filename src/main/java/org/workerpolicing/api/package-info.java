/**
 * The API for other programs. It keeps working in every later release; all other packages are
 * internal. Start with {@link org.workerpolicing.api.Study}.
 */
@NullMarked
package org.workerpolicing.api;

import org.jspecify.annotations.NullMarked;
