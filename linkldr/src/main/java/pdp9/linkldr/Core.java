package pdp9.linkldr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pdp9.common.word.CoreImage;
import pdp9.common.word.Word;

/** The program's words, and what each address belongs to, whether its word is set or not. */
final class Core {
  final CoreImage image = new CoreImage();

  /** Each owner is a title for messages; one owner always passes the same string. */
  private final @Nullable String[] owners = new String[Word.MEMORY_SIZE];

  void reserve(int base, int size, String owner) {
    Arrays.fill(owners, base, base + size, owner);
  }

  @Nullable String owner(int address) {
    return owners[address];
  }
}
