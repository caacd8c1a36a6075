/** Reading and sampling large inputs. */
@NullMarked
package org.redzed.benchmarks.reading;

import org.jspecify.annotations.NullMarked;
