package org.redzed.io.atoms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.redzed.core.Internal;

/**
 * Chooses among the alternate locations in one model of a structure. Each atom is taken at the
 * first location that it has. Where the alternates are different kinds of residue, the first kind
 * is taken.
 */
@Internal
public final class AlternateLocations {
  private record First(String location, String kind) {}

  private final Map<String, First> byResidue = new HashMap<>();
  private final Map<List<String>, String> byAtom = new HashMap<>();

  /**
   * Whether to take an atom that has an alternate location.
   *
   * @param residue its chain, number and insertion code
   * @param kind the residue's name, such as {@code ASN}
   */
  public boolean takes(String residue, String kind, String atom, String location) {
    First first = byResidue.computeIfAbsent(residue, key -> new First(location, kind));
    return (kind.equals(first.kind()) || location.equals(first.location()))
        && byAtom.computeIfAbsent(List.of(residue, atom), key -> location).equals(location);
  }
}
