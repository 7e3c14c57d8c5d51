package pdp9.common.object;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pdp9.common.tape.IopsRecord;
import pdp9.common.tape.IopsTape;
import pdp9.common.text.Radix50;
import pdp9.common.word.Word;

/** Writes relocatable binary: groups of three codes and three words, six groups to a record. */
public final class RelocatableWriter {
  private static final int RECORD_WORDS = 24;

  private final List<IopsRecord> records = new ArrayList<>();
  private final int[] data = new int[RECORD_WORDS];
  private int[] itemCountAfterRecord = new int[16];
  private int length;
  private int itemCount;

  private RelocatableWriter() {}

  /** A {@code .bin} file or a library, as a paper-tape image. */
  public static byte[] write(List<Unit> units) {
    List<IopsRecord> all = new ArrayList<>();
    for (Unit unit : units) {
      all.addAll(unit.records());
    }
    return IopsTape.write(all);
  }

  static Unit pack(List<LoaderItem> items) {
    RelocatableWriter writer = new RelocatableWriter();
    List<LoaderItem> written = new ArrayList<>(items.size());
    for (LoaderItem item : items) {
      if (!(item instanceof LoaderItem.SourceExtension)) {
        writer.add(item);
        written.add(item);
      }
    }
    writer.endRecord();
    return new Unit(written, writer.records, 1, writer.itemCountAfterRecord);
  }

  private void add(LoaderItem item) {
    if (item instanceof LoaderItem.Named named) {
      String name = named.name();
      if (name.length() > 3) {
        add(007, Word.SIGN | Radix50.encode(name, 0));
        add(010, Radix50.encode(name, 3));
      } else {
        add(007, Radix50.encode(name, 0));
      }
    }
    add(item.code(), item.word());
    itemCount++;
  }

  private void add(int code, int word) {
    if (length == RECORD_WORDS) {
      endRecord();
    }
    if (length % 4 == 0) {
      length++;
    }
    data[length & ~3] |= code << (6 * (3 - length % 4));
    data[length++] = word & Word.MASK;
  }

  private void endRecord() {
    if (records.size() == itemCountAfterRecord.length) {
      itemCountAfterRecord = Arrays.copyOf(itemCountAfterRecord, 2 * records.size());
    }
    itemCountAfterRecord[records.size()] = itemCount;
    records.add(IopsRecord.of(IopsRecord.BINARY, Arrays.copyOf(data, (length + 3) & ~3)));
    Arrays.fill(data, 0);
    length = 0;
  }
}
