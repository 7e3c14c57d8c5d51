package pdp9.macro9.internal.statement;

import org.jspecify.annotations.Nullable;
import pdp9.common.object.LoaderItem;
import pdp9.macro9.internal.input.LineListener;
import pdp9.macro9.internal.symbol.Value;

/** Takes what the statements make, for the binary and the listing. Each method may do nothing. */
public interface Output extends LineListener {
  /** Why a word has no source line of its own. */
  enum Mark {
    REPEATED,
    LITERAL,
    TRANSFER_VECTOR
  }

  /** A word goes at the location counter. */
  void word(Value word, @Nullable Mark mark);

  /** So many words at the location counter are set aside, and nothing is stored in them. */
  void reserve(int count);

  /** The next word does not follow the last. */
  void gap();

  /** An item that only relocatable binary has. */
  void item(LoaderItem item);

  /** The words from here to {@link #endCommon} are for this COMMON block. */
  void beginCommon(String name, int size);

  void commonWord(int offset, int word);

  void endCommon();

  /** Lists the location counter, with no word. */
  void showLocation();

  /** Lists a value that is not stored. */
  void showValue(Value value);

  void eject();

  void suspendListing(boolean suspend);
}
