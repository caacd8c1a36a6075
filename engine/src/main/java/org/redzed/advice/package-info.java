/** Suggests settings from a sample of the input: a delay embedding, and a threshold. */
@NullMarked
package org.redzed.advice;

import org.jspecify.annotations.NullMarked;
