package org.redzed.settings;

import org.redzed.core.Internal;

/** How input is stored: the words that {@code --format} takes. */
@Internal
public enum Format {
  /** Found from each file's extension and content. */
  AUTO,
  PARQUET,
  TEXT,
  JSON,
  NPY,
  XYZ,
  PDB,
  OFF,
  PLY,
  TS,
  DIPHA,
  BINARY,
  PHAT,
  XLSX,
  NPZ,
  MAT,
  HDF5,
  MTX,
  CIF,
  LAMMPS,
  GRO,
  OBJ,
  PNG,
  JPEG,
  TIFF,
  NIFTI,
  PERSEUS,
  /** A catalog table. */
  TABLE,
  /** Any other source of Spark's. */
  SPARK;

  /** Whether its files are images, whatever the settings say. */
  public boolean holdsImages() {
    return this == PNG || this == JPEG || this == TIFF || this == NIFTI || this == PERSEUS;
  }

  /** Whether only Spark can read it. */
  public boolean needsSpark() {
    return this == PARQUET || this == JSON || this == TABLE || this == SPARK;
  }
}
