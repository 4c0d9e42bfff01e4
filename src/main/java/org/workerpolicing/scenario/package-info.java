/** Reading, checking and writing scenarios. */
@Internal
@NullMarked
package org.workerpolicing.scenario;

import org.jspecify.annotations.NullMarked;
import org.workerpolicing.model.Internal;
