package org.redzed.spark.input.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.Type;
import org.apache.spark.TaskContext;
import org.redzed.core.Internal;
import org.redzed.core.InvalidInputException;
import org.redzed.spark.input.listing.Folders;

/**
 * Finds the schema of a Parquet file. Spark takes that of one file for all, so it would pass over a
 * column that only others have; and it skips a file of no bytes.
 *
 * @param folders gives the Hadoop settings
 * @param everyRow whether to decode the rows too, and not only the footer
 */
@Internal
public record ParquetCheck(Folders folders, boolean everyRow) implements FileCheck {
  @Override
  public String shapeOf(String file) {
    Path path = new Path(file);
    try {
      List<Type> fields = fields(path);
      String shape =
          UUID.nameUUIDFromBytes(fields.toString().getBytes(UTF_8)) + NanoTimes.describe(fields);
      if (everyRow) {
        decode(path);
      }
      return shape;
    } catch (IOException | RuntimeException e) {
      // The library has no one exception for damage.
      throw new InvalidInputException(
          "it is cut short, damaged, or not Parquet (%s); write it again, or leave it out of --input"
              .formatted(TableFiles.reason(e, file)));
    }
  }

  private List<Type> fields(Path path) throws IOException {
    ParquetReadOptions options =
        HadoopReadOptions.builder(folders.configuration(), path)
            .withMetadataFilter(ParquetMetadataConverter.SKIP_ROW_GROUPS)
            .build();
    try (ParquetFileReader reader =
        ParquetFileReader.open(HadoopInputFile.fromPath(path, folders.configuration()), options)) {
      return reader.getFileMetaData().getSchema().getFields();
    }
  }

  private void decode(Path path) throws IOException {
    TaskContext task = TaskContext.get();
    try (ParquetReader<Group> rows =
        ParquetReader.builder(new GroupReadSupport(), path)
            .withConf(folders.configuration())
            .usePageChecksumVerification()
            .build()) {
      while (rows.read() != null) {
        task.killTaskIfInterrupted();
      }
    }
  }
}
