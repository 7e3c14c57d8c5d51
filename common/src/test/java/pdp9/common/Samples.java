package pdp9.common;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.word.Word;

/** Tapes that DEC's tools punched, and random content for property tests. */
public final class Samples {
  private Samples() {}

  public static byte[] conformance(String name) {
    try {
      return Files.readAllBytes(
          Path.of(System.getProperty("checkout"), "testdata/conformance", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] joined(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  /** Zeros and all-ones are as common as in real programs, since they look like tape structure. */
  public static int word(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> 0;
      case 1 -> Word.MASK - random.nextInt(3);
      case 2 -> random.nextInt(8);
      default -> random.nextInt(Word.MASK + 1);
    };
  }

  public static int[] words(Random random, int count) {
    return random.ints(count).map(unused -> word(random)).toArray();
  }

  public static String name(Random random) {
    String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ%.0123456789#";
    var name = new StringBuilder();
    random
        .ints(1 + random.nextInt(6), 0, alphabet.length())
        .forEach(i -> name.append(alphabet.charAt(i)));
    return name.toString();
  }

  public static AbsoluteProgram program(Random random) {
    var builder = new AbsoluteProgram.Builder();
    for (int run = random.nextInt(5); run > 0; run--) {
      int address = random.nextInt(Word.MEMORY_SIZE - 60);
      for (int word : words(random, 1 + random.nextInt(60))) {
        builder.store(address++, word);
      }
    }
    return builder.build(
        random.nextBoolean()
            ? OptionalInt.empty()
            : OptionalInt.of(random.nextInt(Word.MEMORY_SIZE)));
  }

  public static Unit unit(Random random) {
    List<LoaderItem> items = new ArrayList<>();
    int size = random.nextInt(Word.BANK_SIZE);
    items.add(
        random.nextInt(5) == 0
            ? new LoaderItem.BlockData(size)
            : new LoaderItem.UnitSize(size, random.nextBoolean()));
    for (int i = random.nextInt(50); i > 0; i--) {
      items.add(item(random));
    }
    items.add(new LoaderItem.EndOfUnit(random.nextInt(Word.BANK_SIZE)));
    return Unit.of(items);
  }

  private static LoaderItem item(Random random) {
    List<LoaderItem> kinds =
        items(word(random), random.nextInt(Word.MEMORY_SIZE), name(random), random.nextBoolean());
    return kinds.get(random.nextInt(kinds.size()));
  }

  /** One item of each kind that may stand inside a unit. */
  public static List<LoaderItem> items(int word, int address, String name, boolean flag) {
    return List.of(
        new LoaderItem.LoadAddress(address, flag),
        new LoaderItem.RelocatableInstruction(word),
        new LoaderItem.AbsoluteWord(word),
        new LoaderItem.RelocatableVector(word),
        new LoaderItem.Skip(address),
        new LoaderItem.External(name, address),
        new LoaderItem.Global(name, address),
        new LoaderItem.CommonBlock(name, address),
        new LoaderItem.CommonOffset(address),
        new LoaderItem.CommonVector(address),
        new LoaderItem.DataWord(address % 3, word),
        new LoaderItem.DataAddress(word),
        new LoaderItem.ProgramName(name),
        new LoaderItem.InternalSymbol(name, address),
        new LoaderItem.ForwardReference(address),
        new LoaderItem.ForwardTarget(address),
        new LoaderItem.DatSlot(word & 0777),
        new LoaderItem.AssignedSymbol(name, word),
        new LoaderItem.BankRelocation(flag, word));
  }
}
