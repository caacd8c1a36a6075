package org.redzed.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The seeds of every parser in the engine. */
final class FuzzSeeds {
  private static final String NEXT_ARRAY = "<next>";
  private static final List<String> ARRAYS =
      List.of("data", "shape", "format", "indices", "indptr", "row", "col");
  private static final String CSR =
      String.join(
          NEXT_ARRAY,
          npy("'<f8'", "2,", 1.5, 2.5),
          npy("'<i8'", "2,", 3, 3),
          npy("'|S3'", "") + "csr",
          npy("'<i8'", "2,", 1, 2),
          npy("'<i8'", "4,", 0, 1, 2, 2),
          npy("'<i8'", "2,", 0, 1),
          npy("'<i8'", "2,", 1, 2));
  private static final String MARKET = "%%MatrixMarket matrix ";

  static final List<FuzzSeed> ALL =
      List.of(
          new FuzzSeed(
              "table", "", "Title\n,x,y\n0,1.5,\"2\"\n1,3e2,-4\n".getBytes(UTF_8), bytes -> bytes),
          table("--split-on-blank --missing drop", "x;y\r\n1,5;2\r\n\r\n3;4\r\nNA;1\r\n"),
          table(
              "--id id --keep k --order t --kind series --window 3",
              "id,k,t,v\na,1,13/1/2020,1\na,2,14/1/2020 1:00,2\na,3,1/2/2020,3\n"),
          table("--kind sparse", "0 1 2\n1 0 2\n2 1 3\n"),
          table("--metric haversine", "id,longitude,latitude\n1,10,60\n2,11,61\n3,9,59\n"),
          table("--kind series --embed-dim 2 --order t", "t;v\n11.2023;1\n12.2023;2\n01.2024;4\n"),
          table("--kind series --embed-dim 2 --order t", "t,v\n1990Q1,1\n1990Q2,2\n1991Q1,4\n"),
          table(
              "--kind series --embed-dim 2 --order d,t",
              "d,t,v\n6/15/68,09:00,4\n6/15/69,17:00,2\n6/15/68,17:00,8\n"),
          table("--kind series --series-in-rows --keep 1", "1\t.5\t2\t3\t1\n2\t4\t1\t0\t2\n"),
          table("--kind sparse --simplices", "source,target,weight\na,b,1\nb,c,2\n"),
          table("", "name,2019,2020\na,1,2\n# of b,3,1.200\nc,2,4\nTotal,6,7.2\n\nSource: none\n"),
          table("", "3 6\n0.5 0 1 0 200 0\n3 1 2 10 200 30\n3 3.5 2 20 200 60\n"),
          table("--kind series --embed-dim 2 --order t", "t,v\nNov-23,1\nDec-23,2\nJan-24,4\n"),
          grid("--kind distance", "3\nant 0 1 2\nbee 1 0 3\ncat 2 3 0\n"),
          grid("--kind distance", "3\nant\nbee 1\ncat 2 3\n"),
          grid("--kind distance", ",a,b\na,,1\nb,1,\n"),
          grid("--kind distance --vertex-births --id 1", "a 1 2\na 2 -1\n"),
          grid("--kind correlation --sample 2", "1 .5 0\n.5 1 0\n0 0 1\n"),
          grid("--kind correlation", "1,0.5,0.2\n1,0.4\n1\n"),
          grid("--kind lower-distance", "1\n2,inf\n"),
          grid("--kind lower-distance", "0\n1,0\n2,3,0\n"),
          grid("--kind upper-distance", "1 2\n3\n"),
          grid("--kind complex", "0 0\n1 0\n0 1 2\n"),
          grid("--kind image", "5,1,3\n2,nan,4\n"),
          FuzzSeed.of("xyz", "", Samples.XYZ),
          FuzzSeed.of(
              "xyz",
              "--periodic cell --select O --max-dim 0",
              "2\nLattice=\"9 0 0 0 9 0 0 0 9\" pbc=\"T T F\"\nO 1 2 3\n8 4 5 6\n"),
          FuzzSeed.of("pdb", "", Samples.PDB),
          FuzzSeed.of(
              "pdb",
              "--periodic cell --select N,C --max-dim 0",
              "CRYST1   10.000   10.000   12.000  90.00  90.00 120.00 P 1\n" + Samples.PDB),
          FuzzSeed.of("lammps", "--keep timestep", Samples.LAMMPS),
          FuzzSeed.of("lammps", "--periodic cell --select O --max-dim 0", Samples.LAMMPS),
          FuzzSeed.of("gro", "--keep t", Samples.GRO),
          FuzzSeed.of("gro", "--periodic cell --select O --max-dim 0", Samples.GRO),
          FuzzSeed.of("obj", "", Samples.OBJ),
          FuzzSeed.of("off", "", Samples.OFF),
          FuzzSeed.of("off", "", Samples.gzip(Samples.OFF)).named("gzip"),
          FuzzSeed.of("ply", "", Samples.plyHeader("ascii") + "2 0 1\n200 3 1 2\n10 6 4 5\n"),
          FuzzSeed.of("ply", "", Samples.ply(ByteOrder.LITTLE_ENDIAN)),
          FuzzSeed.of("ts", "--keep label", Samples.TS),
          FuzzSeed.of("phat", "", Samples.PHAT),
          FuzzSeed.of("phat", "", Samples.binaryPhat()),
          FuzzSeed.of("npy", "", Samples.npy("2, 1, 2", 1.0, 2.0, 3.0, 4.0)),
          FuzzSeed.of("npy", "--kind distance", Samples.npy("2, 2", 0.0, 2.0, 2.0, 0.0)),
          FuzzSeed.of(
              "npy", "--kind image --image-axes 2", Samples.npy("2, 1, 2", 1.0, 2.0, 3.0, 4.0)),
          npz("", CSR),
          npz("--kind points", CSR.replace("csr", "coo")),
          npz("", npy("'<f8'", "2, 1", 1.0, 2.0)),
          FuzzSeed.of("npz", "", zip(CSR.getBytes(ISO_8859_1))),
          FuzzSeed.of("mtx", "", MARKET + "coordinate real symmetric\n% c\n3 3 2\n2 1 1\n3 1 2\n"),
          FuzzSeed.of("mtx", "--kind points", MARKET + "coordinate pattern general\n2 3 1\n2 3\n"),
          FuzzSeed.of("mtx", "--kind distance", MARKET + "array real symmetric\n2 2\n0\n1\n0\n"),
          FuzzSeed.of("dipha", "", Samples.fullDipha()),
          FuzzSeed.of("dipha", "", Samples.sparseDipha()),
          FuzzSeed.of(
              "dipha", "", Samples.littleEndian(DiphaReader.MAGIC, 1, 2, 2, 1, 2, 3.0, 4.0)),
          FuzzSeed.of("binary", "", Samples.littleEndian(1f, 2f, 3f)),
          FuzzSeed.of("perseus", "", "2\n-3\n2\n1\n2\n-1\n4\n5\ninf\n"),
          FuzzSeed.of("nifti", "", nifti()),
          FuzzSeed.of("tiff", "", tiff()));

  private FuzzSeeds() {}

  private static FuzzSeed table(String options, String file) {
    return FuzzSeed.of("text", options, file).named("table");
  }

  private static FuzzSeed grid(String options, String file) {
    return FuzzSeed.of("text", options, file).named("grid");
  }

  private static FuzzSeed npz(String options, String arrays) {
    return new FuzzSeed("npz", options, arrays.getBytes(ISO_8859_1), FuzzSeeds::zip);
  }

  private static String npy(String type, String shape, Number... values) {
    return new String(Samples.npyOfType(type, shape, values), ISO_8859_1);
  }

  private static byte[] zip(byte[] joined) {
    String[] arrays = new String(joined, ISO_8859_1).split(NEXT_ARRAY, ARRAYS.size());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (int i = 0; i < arrays.length; i++) {
        ZipEntry entry = new ZipEntry(ARRAYS.get(i) + ".npy");
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(arrays[i].getBytes(ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** NIfTI-1 with 2 by 2 bytes, scaled by 2. */
  private static byte[] nifti() {
    ByteBuffer file = ByteBuffer.allocate(356).order(ByteOrder.LITTLE_ENDIAN).putInt(0, 348);
    file.putChar(40, '\2').putChar(42, '\2').putChar(44, '\2').putChar(70, '\2');
    file.putFloat(108, 352).putFloat(112, 2).put(344, "n+1".getBytes(UTF_8));
    return file.putInt(352, 0x01040203).array();
  }

  /** One page of 2 by 1 signed 16-bit pixels. */
  private static byte[] tiff() {
    int[] tags = {
      256, 2, 257, 1, 258, 16, 259, 1, 262, 1, 273, 8, 277, 1, 278, 1, 279, 4, 284, 1, 317, 1, 339,
      2
    };
    ByteBuffer file = ByteBuffer.allocate(18 + 6 * tags.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("II*\0".getBytes(UTF_8))
        .putInt(12)
        .putInt(0x00010002)
        .putChar((char) (tags.length / 2));
    for (int i = 0; i < tags.length; i += 2) {
      file.putChar((char) tags[i]).putChar('\3').putInt(1).putInt(tags[i + 1]);
    }
    return file.array();
  }
}
