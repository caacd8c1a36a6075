package org.redzed.spark.options;

import org.jspecify.annotations.Nullable;
import org.redzed.settings.Format;
import org.redzed.settings.SettingsException;
import org.redzed.settings.Syntax;
import picocli.CommandLine.Option;

/** How the input is stored. */
final class SyntaxOptions {
  private static final String SOURCE_PREFIX = "spark:";

  enum Answer {
    YES,
    NO
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      completionCandidates = FormatNames.class,
      description =
          "text or csv (any separator), xlsx, parquet, json, npy, npz, mat, hdf5, mtx, xyz, pdb, "
              + "cif, lammps, gro, off, ply, obj, png, jpeg, tiff, nifti, perseus, ts, dipha, "
              + "binary (Ripser's float32 triangle), phat, table (in the catalog), or spark:NAME "
              + "for any Spark source. Default: by extension and content. Files may be packed "
              + "with gzip, zstd or bzip2.")
  private String format = "auto";

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "The separator in text: a character, tab or space. Default: found from the file.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "CHAR",
      description = "The decimal mark: '.' or ','. Default: found from the file.")
  private @Nullable Character decimal;

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the first row names the columns. Default: found from the file.")
  private @Nullable Answer header;

  @Option(
      names = "--date-format",
      paramLabel = "PATTERN",
      description = "The form of dates in the order column, such as dd/MM/yyyy.")
  private @Nullable String dateFormat;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The character set of text, such as windows-1252. Default: found from the file.")
  private @Nullable String encoding;

  @Option(
      names = {"--sheet", "--variable"},
      paramLabel = "NAME",
      description = "The sheet of a workbook, or the array in an .npz, .mat or HDF5 file.")
  private @Nullable String variable;

  Syntax syntax() {
    Boolean hasHeader = header == null ? null : header == Answer.YES;
    Format stored = source() != null ? Format.SPARK : new FormatNames().parse(format);
    return new Syntax(stored, delimiter(), decimal, hasHeader, dateFormat, encoding, variable);
  }

  @Nullable String source() {
    return format.startsWith(SOURCE_PREFIX) && !format.equals(SOURCE_PREFIX)
        ? format.substring(SOURCE_PREFIX.length())
        : null;
  }

  private @Nullable Character delimiter() {
    if (delimiter == null) {
      return null;
    }
    return switch (delimiter) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (delimiter.length() != 1) {
          throw new SettingsException(
              "--delimiter must be one character, tab or space, not '" + delimiter + "'");
        }
        yield delimiter.charAt(0);
      }
    };
  }
}
