package org.redzed.io.atoms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redzed.core.Internal;

/**
 * The chemical elements, with their van der Waals radii in ångströms. A radius is Bondi's (1964);
 * where he gives none, that of Mantina and others (2009); and failing that, Alvarez's (2013).
 */
@Internal
public final class Elements {
  private static final String TABLE =
      """
      H  1.20  He 1.40  Li 1.82  Be 1.53  B  1.92  C  1.70  N  1.55  O  1.52  F  1.47  Ne 1.54
      Na 2.27  Mg 1.73  Al 1.84  Si 2.10  P  1.80  S  1.80  Cl 1.75  Ar 1.88  K  2.75  Ca 2.31
      Sc 2.58  Ti 2.46  V  2.42  Cr 2.45  Mn 2.45  Fe 2.44  Co 2.40  Ni 1.63  Cu 1.40  Zn 1.39
      Ga 1.87  Ge 2.11  As 1.85  Se 1.90  Br 1.85  Kr 2.02  Rb 3.03  Sr 2.49  Y  2.75  Zr 2.52
      Nb 2.56  Mo 2.45  Tc 2.44  Ru 2.46  Rh 2.44  Pd 1.63  Ag 1.72  Cd 1.58  In 1.93  Sn 2.17
      Sb 2.06  Te 2.06  I  1.98  Xe 2.16  Cs 3.43  Ba 2.68  La 2.98  Ce 2.88  Pr 2.92  Nd 2.95
      Pm NaN   Sm 2.90  Eu 2.87  Gd 2.83  Tb 2.79  Dy 2.87  Ho 2.81  Er 2.83  Tm 2.79  Yb 2.80
      Lu 2.74  Hf 2.63  Ta 2.53  W  2.57  Re 2.49  Os 2.48  Ir 2.41  Pt 1.72  Au 1.66  Hg 1.55
      Tl 1.96  Pb 2.02  Bi 2.07  Po 1.97  At 2.02  Rn 2.20  Fr 3.48  Ra 2.83  Ac 2.80  Th 2.93
      Pa 2.88  U  1.86  Np 2.82  Pu 2.81  Am 2.83  Cm 3.05  Bk 3.40  Cf 3.05  Es 2.70  Fm NaN
      Md NaN   No NaN   Lr NaN   Rf NaN   Db NaN   Sg NaN   Bh NaN   Hs NaN   Mt NaN   Ds NaN
      Rg NaN   Cn NaN   Nh NaN   Fl NaN   Mc NaN   Lv NaN   Ts NaN   Og NaN
      """;
  // A symbol may be followed by a site's number or by a charge, as in O12 and Si4+.
  private static final Pattern DECORATED = Pattern.compile("([A-Za-z]{1,2})(?:[-+_\\d].*)?");
  private static final Pattern ATOMIC_NUMBER = Pattern.compile("[1-9]\\d{0,2}");
  private static final List<String> SYMBOLS = new ArrayList<>();
  private static final Map<String, Double> RADII = new HashMap<>();

  static {
    String[] words = TABLE.strip().split("\\s+", -1);
    for (int i = 0; i < words.length; i += 2) {
      SYMBOLS.add(words[i]);
      RADII.put(words[i], Double.valueOf(words[i + 1]));
    }
  }

  private Elements() {}

  /**
   * The symbol that a species stands for, in any case or as an atomic number. Deuterium is
   * hydrogen. A species that is no element comes back as it is.
   */
  public static String symbolOf(String species) {
    if (isAtomicNumber(species)) {
      return SYMBOLS.get(Integer.parseInt(species) - 1);
    }
    Matcher decorated = DECORATED.matcher(species);
    if (!decorated.matches()) {
      return species;
    }
    String letters = decorated.group(1);
    String symbol =
        letters.substring(0, 1).toUpperCase(Locale.ROOT)
            + letters.substring(1).toLowerCase(Locale.ROOT);
    return symbol.equals("D") ? "H" : RADII.containsKey(symbol) ? symbol : species;
  }

  public static boolean isElement(String species) {
    return RADII.containsKey(symbolOf(species));
  }

  static boolean isAtomicNumber(String species) {
    return ATOMIC_NUMBER.matcher(species).matches() && Integer.parseInt(species) <= SYMBOLS.size();
  }

  /** NaN if none is known. */
  static double radiusOf(String symbol) {
    return RADII.getOrDefault(symbol, Double.NaN);
  }
}
