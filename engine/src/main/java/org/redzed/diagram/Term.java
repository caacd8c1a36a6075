package org.redzed.diagram;

import java.util.List;

/**
 * One simplex of a cycle or cocycle.
 *
 * @param vertices ascending, which fixes the orientation
 * @param coefficient from 1 to the modulus minus 1
 */
public record Term(List<Integer> vertices, int coefficient) {}
