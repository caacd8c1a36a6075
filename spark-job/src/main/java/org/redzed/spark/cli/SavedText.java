package org.redzed.spark.cli;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.redzed.settings.SettingsException;

/** Decodes options and queries as editors save them: UTF-8, or UTF-16 with a byte-order mark. */
final class SavedText {
  private SavedText() {}

  /**
   * The text, without the mark.
   *
   * @param name what the bytes are, for a message
   * @throws SettingsException if they are in another encoding
   */
  static String decode(byte[] bytes, String name) {
    boolean wide = bytes.length > 1 && bytes[0] + bytes[1] == (byte) 0xFE + (byte) 0xFF;
    Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString().replace("\uFEFF", "");
    } catch (CharacterCodingException notText) {
      throw new SettingsException(name + " is not UTF-8 text; save it in that encoding");
    }
  }
}
