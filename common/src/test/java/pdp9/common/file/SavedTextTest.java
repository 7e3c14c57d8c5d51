package pdp9.common.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pdp9.common.Samples;
import pdp9.common.diagnostic.BadInputException;

class SavedTextTest {
  private static final String TEXT = "GO\tLAC A\t/café\n\n\t.END GO\n";
  private static final String MARK = "\uFEFF";

  private static String read(byte[] bytes) {
    return InputFile.of("t", bytes).text("text");
  }

  @Test
  void everyEncodingAndLineEnd() {
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      String saved = TEXT.replace("\n", end);
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, ISO_8859_1)) {
        assertEquals(TEXT, read(saved.getBytes(charset)));
        assertEquals(TEXT, read(saved.stripTrailing().getBytes(charset)));
        assertEquals(TEXT, read((saved + "\032").getBytes(charset)));
      }
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
        assertEquals(TEXT, read((MARK + saved).getBytes(charset)));
      }
    }
  }

  @Test
  void unicodeLineEndsEndLines() {
    for (String end : List.of("\u2028", "\u2029", "\u0085")) {
      assertEquals(TEXT, read(TEXT.replace("\n", end).getBytes(UTF_8)));
      assertEquals(TEXT, read((MARK + TEXT.replace("\n", end)).getBytes(UTF_16BE)));
    }
  }

  @Test
  void commentsInAnyScriptAreStillText() {
    String text = "/ Сортировка таблицы чисел по возрастанию — 表を昇順に並べ替える\n\t.END\n";
    assertEquals(text, read(text.getBytes(UTF_8)));
    String box = "/" + "═".repeat(200) + "\n\t.END\n";
    assertEquals(box, read(box.getBytes(UTF_8)));
  }

  @Test
  void windowsQuotesKeepTheirMeaning() {
    assertEquals("\t.ASCII ‘A’\n", read("\t.ASCII ‘A’".getBytes(Charset.forName("windows-1252"))));
  }

  @Test
  void paperTapeWithAnyParityAndLeader() {
    byte[] plain = "GO\t\177LAC A\r\n\r\n\t\177.END GO\r\n".getBytes(ISO_8859_1);
    byte[] even = plain.clone();
    byte[] mark = plain.clone();
    for (int i = 0; i < plain.length; i++) {
      even[i] |= (byte) (Integer.bitCount(plain[i]) << 7);
      mark[i] |= (byte) 0200;
    }
    for (byte[] tape : List.of(plain, even, mark)) {
      for (byte[] leader :
          List.of(new byte[0], new byte[90], new byte[] {-1, -1, -1}, new byte[] {-128, -128})) {
        assertEquals("GO\tLAC A\n\n\t.END GO\n", read(Samples.joined(leader, tape, leader)));
      }
    }
    even[5] ^= 2;
    assertEquals(
        "t: line 1, at byte 5: parity error",
        assertThrows(BadInputException.class, () -> read(even)).getMessage());
  }

  @Test
  void aBinaryIsNamedForWhatItIs() {
    var refusal =
        assertThrows(BadInputException.class, () -> read(Samples.conformance("link/sub.bin")));
    assertEquals("t: expected text, but the file is relocatable binary", refusal.getMessage());
  }

  @Test
  void aFilePastTheLimitIsRefused(@TempDir Path folder) throws IOException {
    String name = folder.resolve("big").toString();
    try (var file = new RandomAccessFile(name, "rw")) {
      file.setLength(InputFile.MAX_BYTES + 1);
    }
    var refusal = assertThrows(BadInputException.class, () -> InputFile.read(name));
    assertEquals(name + ": the file is larger than the limit of 16 MB", refusal.getMessage());
  }
}
