package org.redzed.io.format;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redzed.io.FormatLibraries;
import org.redzed.io.Refusal;
import org.redzed.io.atoms.GroReader;
import org.redzed.io.atoms.LammpsReader;
import org.redzed.io.atoms.PdbReader;
import org.redzed.io.atoms.XyzReader;
import org.redzed.io.format.FileFormat.Sign;
import org.redzed.io.mesh.ObjReader;
import org.redzed.io.mesh.OffReader;
import org.redzed.io.mesh.PlyReader;
import org.redzed.settings.Format;
import org.redzed.value.Choices;

/** The registry of file formats, which finds a file's from its first bytes and its name. */
final class Formats {
  static final int HEAD_BYTES = FileHead.BYTES;

  private static final Pattern XYZ_COUNT = Pattern.compile("\\s*\\d+[ \t]*[\r\n]");
  // As a float, a count below this is under 1e-28.
  private static final long MAX_DETECTED_PHAT_COLUMNS = 1 << 28;

  // Among those with the same kind of sign, the first counts.
  private static final List<FileFormat> ALL =
      List.of(
          new FileFormat(Format.NPY, NpyReader::read, "npy").signed("\u0093NUMPY"),
          new FileFormat(Format.DIPHA, DiphaReader::read, "dipha").signed(Formats::isDipha),
          ofSpark(Format.PARQUET, "parquet", "parq", "pq")
              .signed(head -> head.has(0, "PAR1") && head.isBinary()),
          new FileFormat(Format.PLY, PlyReader::read, "ply").signed("ply\n", "ply\r"),
          new FileFormat(Format.NPZ, NpzReader::read, "npz")
              .ofVariables()
              .signed(head -> head.firstZipEntry().endsWith(".npy")),
          // FileReaders hands this reader the sheet as text.
          new FileFormat(Format.XLSX, PlainTextReader::read, "xlsx", "xlsm")
              .ofVariables()
              .signed(Formats::isWorkbook)
              .onlyIf(FileHead::isBinary),
          new FileFormat(Format.MAT, source -> FormatLibraries.load().readMatlab(source), "mat")
              .ofVariables()
              .signed("MATLAB 5.0 MAT-file", "MATLAB 7.3 MAT-file")
              .onlyIf(head -> head.isBinary() || head.has(0, "MATLAB")),
          new FileFormat(
                  Format.HDF5, source -> FormatLibraries.load().readHdf5(source), "h5", "hdf5")
              .ofVariables()
              .signed("\211HDF\r\n"),
          new FileFormat(Format.MTX, MatrixMarketReader::read)
              .signed("%%MatrixMarket", "%MatrixMarket", "%%matrixmarket"),
          new FileFormat(Format.PNG, ImageInput::readPng, "png").signed(ImageInput::isPng),
          new FileFormat(Format.JPEG, ImageInput::readJpeg, "jpg", "jpeg")
              .signed(ImageInput::isJpeg),
          new FileFormat(Format.TIFF, ImageInput::readTiff, "tif", "tiff")
              .signed(ImageInput::isTiff),
          new FileFormat(Format.NIFTI, ImageInput::readNifti, "nii").signed(ImageInput::isNifti),
          new FileFormat(Format.PERSEUS, ImageInput::readPerseus),
          new FileFormat(Format.PHAT, PhatReader::read, "phat").signed(Formats::isBinaryPhat),
          // A few floats may well hold no control character, so any odd byte counts here.
          new FileFormat(Format.BINARY, RipserBinaryReader::read, "bin", "binary")
              .onlyIf(FileHead::hasOddByte),
          new FileFormat(Format.OFF, OffReader::read, "off", "noff")
              .startingAfterComments("(?:ST)?C?N?4?n?OFF(?:\\s+|(?=\\d))(?:\\d|#|BINARY)"),
          new FileFormat(Format.TS, TsReader::read, "ts")
              .startingAfterComments(
                  "(?i)@(?:problemname|timestamps|missing|univariate|equallength|classlabel|targetlabel)\\s"),
          ofSpark(Format.JSON, "json", "jsonl", "ndjson")
              .startingAfterComments("\\[?\\s*\\{\\s*\""),
          new FileFormat(Format.PDB, PdbReader::read, "pdb", "ent")
              .ofAtoms()
              .starting(
                  "(?:HEADER|TITLE |COMPND) {4}|REMARK [ \\d]{2}\\d |CRYST1 |(?:ATOM  |HETATM)[ \\d]{4}\\d |MODEL {5}"),
          new FileFormat(
                  Format.CIF, source -> FormatLibraries.load().readCif(source), "cif", "mmcif")
              .ofAtoms()
              .startingAfterComments("data_\\S*+(?:\\s++|#.*+)++(?:loop_|_\\w)"),
          new FileFormat(Format.LAMMPS, LammpsReader::read, "lammpstrj")
              .ofAtoms()
              .starting("ITEM: (?:TIME|UNITS)"),
          new FileFormat(Format.GRO, GroReader::read, "gro")
              .ofAtoms()
              .starting(
                  ".*\r?\n *\\d+ *\r?\n[ \\d]{4}\\d.{10}[ \\d]{4}\\d[- \\d]{4}\\.\\d{3}[- \\d]{4}\\.\\d{3}"),
          new FileFormat(Format.OBJ, ObjReader::read, "obj").startingAfterComments("mtllib "),
          new FileFormat(Format.XYZ, XyzReader::read, "xyz", "extxyz")
              .ofAtoms()
              .onlyIf(head -> head.starts(XYZ_COUNT))
              .starting("\\s*\\d+[ \t]*\r?\n.*\r?\n[ \t]*[A-Z][a-z]?(?:[ \t]+[-+.\\deE]+){3}"),
          // Scanners write plain rows of x y z under these extensions too.
          new FileFormat(Format.TEXT, PlainTextReader::read, "xyz", "extxyz"),
          ofSpark(Format.TABLE),
          ofSpark(Format.SPARK));

  private Formats() {}

  static FileFormat of(Format name) {
    for (FileFormat format : ALL) {
      if (format.name == name) {
        return format;
      }
    }
    throw new IllegalArgumentException(name + " is not registered");
  }

  static Format detect(String name, FileHead head) {
    String extension = extension(name);
    for (Sign sign : Sign.values()) {
      for (FileFormat format : ALL) {
        if (format.isShownBy(sign, extension, head)) {
          return format.name;
        }
      }
    }
    return Format.TEXT;
  }

  static boolean isText(byte[] head, @Nullable String encoding) {
    return new FileHead(head, encoding).isText();
  }

  private static FileFormat ofSpark(Format name, String... extensions) {
    FormatReader refusing =
        source -> {
          throw new Refusal(
              "this is a %s table, which Spark reads; give it apart from files of other formats"
                  .formatted(Choices.spell(name)));
        };
    return new FileFormat(name, refusing, extensions);
  }

  private static boolean isWorkbook(FileHead head) {
    String first = head.firstZipEntry();
    return first.equals("[Content_Types].xml")
        || first.startsWith("_rels/")
        || first.startsWith("docProps/")
        || first.startsWith("xl/");
  }

  private static boolean isDipha(FileHead head) {
    ByteBuffer bytes = head.littleEndian();
    return bytes.limit() >= Long.BYTES && bytes.getLong(0) == DiphaReader.MAGIC;
  }

  /** PHAT has no magic number, but after the count comes a vertex: dimension 0, and no faces. */
  private static boolean isBinaryPhat(FileHead head) {
    LongBuffer longs = head.littleEndian().asLongBuffer();
    return longs.limit() >= 3
        && longs.get(0) > 0
        && longs.get(0) < MAX_DETECTED_PHAT_COLUMNS
        && longs.get(1) == 0
        && longs.get(2) == 0;
  }

  private static String extension(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(?:gz|zstd?|bz2)$", "");
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1);
  }
}
