package org.redzed.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rcsb.cif.text.TextCifReader;
import org.redzed.io.Lines;
import org.redzed.io.Refusal;
import org.redzed.io.Source;
import org.redzed.io.atoms.AlternateLocations;
import org.redzed.io.atoms.AtomRows;
import org.redzed.io.atoms.Elements;
import org.redzed.space.CellParameters;

/**
 * Reads each model of an mmCIF file as its PDB file would be read, and each crystal of a CIF file
 * as one unit cell, filled by its symmetry operations.
 */
final class CifReader {
  private static final String WHAT = "a CIF file";
  // The library keeps the text, and boxes the bounds of every value.
  private static final int BYTES_PER_CHARACTER = 16;
  private static final String[] CARTESIAN = {
    "atom_site_cartn_x", "atom_site_cartn_y", "atom_site_cartn_z"
  };
  private static final String[] FRACTIONAL = {
    "atom_site_fract_x", "atom_site_fract_y", "atom_site_fract_z"
  };
  private static final String[] CELL = {
    "cell_length_a",
    "cell_length_b",
    "cell_length_c",
    "cell_angle_alpha",
    "cell_angle_beta",
    "cell_angle_gamma"
  };
  private static final String[] OPERATIONS = {
    "space_group_symop_operation_xyz", "symmetry_equiv_pos_as_xyz"
  };
  private static final String[] GROUP = {
    "space_group_name_h-m_alt", "symmetry_space_group_name_h-m", "space_group_name_hall",
    "symmetry_space_group_name_hall", "space_group_it_number", "symmetry_int_tables_number"
  };

  private final Source source;
  private final AtomRows rows;
  private long datasets;

  private CifReader(Source source) {
    this.source = source;
    rows = new AtomRows(source, WHAT, false, "atom");
  }

  static void read(Source source) throws IOException {
    source.refuseOptions(WHAT, "--columns");
    source.find("--keep", source.settings.layout().keep(), List.of("block"));
    CifReader reader = new CifReader(source);
    if (!source.declare(List.of("x", "y", "z"))) {
      return;
    }
    for (CifBlock block : parse(source)) {
      boolean isMolecule = block.rows(FRACTIONAL) == 0 || block.rows("atom_site_label_asym_id") > 0;
      if (isMolecule && block.rows(CARTESIAN) > 0) {
        reader.readModels(block);
      } else if (block.rows(FRACTIONAL) > 0) {
        reader.readCrystal(block);
      }
    }
    if (reader.datasets == 0) {
      throw new Refusal(
          "the dataset is empty: it has no _atom_site with coordinates; leave it out");
    }
  }

  private static List<CifBlock> parse(Source source) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Lines lines = source.lines(); lines.next(); ) {
      source.budget.reserve(BYTES_PER_CHARACTER * (lines.end() - lines.start() + 1L));
      text.append(lines.text()).append('\n');
    }
    // The options are for fetching and writing, and would bring in a JSON library.
    return LibraryCall.guarded(
        WHAT,
        source.budget,
        () ->
            new TextCifReader(null)
                .readText(text.toString()).getBlocks().stream().map(CifBlock::new).toList());
  }

  private void begin(CifBlock block) {
    source.begin(datasets++);
    source.labels(
        source.settings.layout().labels().stream().map(key -> block.name).toArray(String[]::new));
  }

  private void readModels(CifBlock block) {
    block.requireWholeRows(CARTESIAN);
    Map<String, List<Integer>> models = new LinkedHashMap<>();
    for (int atom = 0; atom < block.rows(CARTESIAN); atom++) {
      String model = block.text(atom, "atom_site_pdbx_pdb_model_num");
      models.computeIfAbsent(model, key -> new ArrayList<>()).add(atom);
    }
    for (List<Integer> model : models.values()) {
      begin(block);
      AlternateLocations alternates = new AlternateLocations();
      for (int atom : model) {
        source.budget.work(100);
        if (isTaken(block, atom, alternates)) {
          String element = rows.needsSpecies() ? elementOf(block, atom) : "";
          rows.add(atom + 1L, element, numbers(block, atom, CARTESIAN), 0);
        }
      }
      if (hasSymmetry(block)) {
        rows.partlyFilledCell(-1, cellOf(block));
      } else {
        rows.cell(-1, cellOf(block));
      }
      rows.endFrame();
    }
  }

  private static boolean isTaken(CifBlock block, int atom, AlternateLocations alternates) {
    String location = block.text(atom, "atom_site_label_alt_id");
    return location.isEmpty()
        || alternates.takes(
            String.join(
                " ",
                block.text(atom, "atom_site_auth_asym_id", "atom_site_label_asym_id"),
                block.text(atom, "atom_site_auth_seq_id", "atom_site_label_seq_id"),
                block.text(atom, "atom_site_pdbx_pdb_ins_code")),
            block.text(atom, "atom_site_label_comp_id"),
            block.text(atom, "atom_site_label_atom_id"),
            location);
  }

  /** A file may hold many crystals, and a bad one fails alone. */
  private void readCrystal(CifBlock block) {
    begin(block);
    try {
      block.requireWholeRows(FRACTIONAL);
      double[] edges = cellOf(block);
      if (edges == null) {
        throw new Refusal("fractional coordinates need a cell; give its three lengths and angles");
      }
      fill(block, edges);
      rows.cell(-1, edges);
    } catch (Refusal refusal) {
      rows.writer().fail(refusal.position, refusal.fault());
    }
    rows.endFrame();
  }

  private void fill(CifBlock block, double[] edges) {
    List<SymmetryOperation> operations = operationsOf(block);
    FilledCell cell = new FilledCell(edges, source.budget);
    for (int site = 0; site < block.rows(FRACTIONAL); site++) {
      // A dummy, such as the centre of a ring, is no atom.
      if (block.text(site, "atom_site_calc_flag").equalsIgnoreCase("dum")) {
        continue;
      }
      double[] fractions = numbers(block, site, FRACTIONAL);
      String element = elementOf(block, site);
      if (!Arrays.stream(fractions).allMatch(Double::isFinite)) {
        rows.add(site + 1L, element, fractions, 0);
        continue;
      } else if (block.number(site, "atom_site_occupancy") < 1) {
        rows.writer().warn("some sites are only partly occupied, and each was taken as an atom");
      }
      for (SymmetryOperation operation : operations) {
        source.budget.work(100);
        double[] image = operation.apply(fractions);
        if (cell.place(element, image)) {
          rows.add(site + 1L, element, cell.positionOf(image), 0);
        }
      }
    }
    cell.release();
  }

  private static List<SymmetryOperation> operationsOf(CifBlock block) {
    int count = block.rows(OPERATIONS);
    if (count == 0 && hasSymmetry(block)) {
      throw new Refusal(
          "it names a space group, but lists no operations; add _space_group_symop_operation_xyz, or save it in P 1");
    }
    return IntStream.range(0, Math.max(1, count))
        .mapToObj(i -> new SymmetryOperation(count == 0 ? "x,y,z" : block.text(i, OPERATIONS)))
        .toList();
  }

  private static boolean hasSymmetry(CifBlock block) {
    return block.rows(OPERATIONS) > 1
        || Arrays.stream(GROUP)
            .anyMatch(item -> !block.text(0, item).replace(" ", "").matches("(?i)|P?1+"));
  }

  /** Null if there is none, or only the cube of side 1 that stands in for none. */
  private static double @Nullable [] cellOf(CifBlock block) {
    double[] parameters = numbers(block, 0, CELL);
    double[] edges = CellParameters.edgesOf(parameters);
    boolean standsIn =
        block.rows(FRACTIONAL) == 0 && Arrays.stream(parameters, 0, 3).allMatch(side -> side == 1);
    return standsIn || !Arrays.stream(edges).allMatch(Double::isFinite) ? null : edges;
  }

  /** The type without its charge, as of Si4+, or else what the site's label starts with. */
  private String elementOf(CifBlock block, int site) {
    String type = block.text(site, "atom_site_type_symbol");
    String name =
        type.isEmpty() ? block.text(site, "atom_site_label", "atom_site_label_atom_id") : type;
    String letters = name.replaceFirst("(?s)[^A-Za-z].*", "");
    if (type.isEmpty() && rows.needsSpecies()) {
      rows.writer().warn("the sites have no type symbol, so elements were taken from their labels");
    }
    // Water's oxygen is labelled Ow, for one.
    boolean shorten = type.isEmpty() && letters.length() == 2 && !Elements.isElement(letters);
    return shorten ? letters.substring(0, 1) : letters;
  }

  private static double[] numbers(CifBlock block, int row, String[] items) {
    return Arrays.stream(items).mapToDouble(item -> block.number(row, item)).toArray();
  }
}
