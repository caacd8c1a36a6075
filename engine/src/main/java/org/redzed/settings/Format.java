package org.redzed.settings;

import org.redzed.core.Internal;

/** How input is stored. */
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
  PNG,
  JPEG,
  TIFF,
  NIFTI,
  PERSEUS,
  /** A catalog table. */
  TABLE,
  /** Any other source of Spark's. */
  SPARK;

  /** Whether only Spark can read it. */
  public boolean needsSpark() {
    return this == PARQUET || this == JSON || this == TABLE || this == SPARK;
  }
}
