package org.redzed.settings;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.time.format.DateTimeFormatterBuilder;
import org.jspecify.annotations.Nullable;
import org.redzed.core.Internal;

/**
 * How files are spelled. Whatever is null is found from each file.
 *
 * @param format the file format
 * @param delimiter an ASCII character; a space stands for any run of spaces and tabs
 * @param decimal a point or a comma
 * @param header whether the first row names the columns
 * @param dateFormat a {@link java.time.format.DateTimeFormatter} pattern for the order column
 * @param encoding the name of a character set
 * @param variable the sheet or array to read, in a file that may hold several
 */
@Internal
public record Syntax(
    Format format,
    @Nullable Character delimiter,
    @Nullable Character decimal,
    @Nullable Boolean header,
    @Nullable String dateFormat,
    @Nullable String encoding,
    @Nullable String variable)
    implements Serializable {
  /** The refusal of a variable for a format that has none. */
  public static final String NO_VARIABLES =
      "--sheet and --variable apply to .xlsx, .npz, .mat and HDF5 files; leave it out";

  public static final Syntax DETECTED = new Syntax(Format.AUTO, null, null, null, null, null);

  public Syntax(
      Format format,
      @Nullable Character delimiter,
      @Nullable Character decimal,
      @Nullable Boolean header,
      @Nullable String dateFormat,
      @Nullable String encoding) {
    this(format, delimiter, decimal, header, dateFormat, encoding, null);
  }

  public Syntax {
    SettingsException.require(variable == null || !format.needsSpark(), NO_VARIABLES);
    SettingsException.require(
        delimiter == null || (delimiter < 128 && "0123456789.+-\"\r\n".indexOf(delimiter) < 0),
        "--delimiter must be one ASCII character that is no part of a number and no quote");
    SettingsException.require(
        decimal == null || decimal == '.' || decimal == ',', "--decimal must be . or ,");
    try {
      if (encoding != null) {
        Charset.forName(encoding);
      }
    } catch (IllegalArgumentException e) {
      throw new SettingsException(
          "--encoding %s is unknown; try utf-8, utf-16le or windows-1252".formatted(encoding));
    }
    try {
      if (dateFormat != null) {
        new DateTimeFormatterBuilder().appendPattern(dateFormat);
      }
    } catch (IllegalArgumentException e) {
      throw new SettingsException(
          "--date-format %s is no pattern like dd/MM/yyyy HH:mm:ss: %s"
              .formatted(dateFormat, e.getMessage()));
    }
  }
}
