package pdp9.common.object;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One item of relocatable binary. Codes 07 and 10, which spell a symbol, are folded into the item
 * that the symbol belongs to. Addresses are relative to the unit unless it is absolute.
 */
public sealed interface LoaderItem {
  /** The loader code. */
  int code();

  /** The word that goes with the code. */
  int word();

  /** An item that a symbol comes before. */
  sealed interface Named extends LoaderItem {
    String name();
  }

  /** An item that stores its word at the next address. */
  sealed interface Stored extends LoaderItem {}

  /** 01: starts a unit. The size of an absolute unit is its end address. */
  record UnitSize(int size, boolean absolute) implements LoaderItem {
    @Override
    public int code() {
      return 001;
    }

    @Override
    public int word() {
      return absolute ? 0400000 | size : size;
    }
  }

  /** 02: the address for the next word. */
  record LoadAddress(int address, boolean absolute) implements LoaderItem {
    @Override
    public int code() {
      return 002;
    }

    @Override
    public int word() {
      return absolute ? 0400000 | address : address;
    }
  }

  /** 03: a word that receives the low 13 bits of the unit's base. */
  record RelocatableInstruction(int word) implements Stored {
    @Override
    public int code() {
      return 003;
    }
  }

  /** 04: a word that is stored as it is. */
  record AbsoluteWord(int word) implements Stored {
    @Override
    public int code() {
      return 004;
    }
  }

  /** 05: a word that receives the whole base. */
  record RelocatableVector(int word) implements Stored {
    @Override
    public int code() {
      return 005;
    }
  }

  /** 06: words that are passed over. */
  record Skip(int count) implements LoaderItem {
    @Override
    public int code() {
      return 006;
    }

    @Override
    public int word() {
      return count;
    }
  }

  /** 11: a global of another unit, and the transfer vector that receives its address. */
  record External(String name, int vector) implements Named {
    @Override
    public int code() {
      return 011;
    }

    @Override
    public int word() {
      return vector;
    }
  }

  /** 12: a global defined here. */
  record Global(String name, int address) implements Named {
    @Override
    public int code() {
      return 012;
    }

    @Override
    public int word() {
      return address;
    }
  }

  /** 13: starts a BLOCK DATA unit. */
  record BlockData(int size) implements LoaderItem {
    @Override
    public int code() {
      return 013;
    }

    @Override
    public int word() {
      return size;
    }
  }

  /** 14: a COMMON block; blank COMMON is {@code .XX}. */
  record CommonBlock(String name, int size) implements Named {
    @Override
    public int code() {
      return 014;
    }

    @Override
    public int word() {
      return size;
    }
  }

  /** 15: an offset in the last COMMON block named. */
  record CommonOffset(int offset) implements LoaderItem {
    @Override
    public int code() {
      return 015;
    }

    @Override
    public int word() {
      return offset;
    }
  }

  /** 16: a vector that receives the address of the last COMMON offset. */
  record CommonVector(int address) implements LoaderItem {
    @Override
    public int code() {
      return 016;
    }

    @Override
    public int word() {
      return address;
    }
  }

  /** 17, 20 and 21: word {@code index} (0, 1 or 2) of a DATA constant. */
  record DataWord(int index, int word) implements LoaderItem {
    @Override
    public int code() {
      return 017 + index;
    }
  }

  /** 22: where the DATA constant goes, with its type in bits 1 and 2. */
  record DataAddress(int word) implements LoaderItem {
    @Override
    public int code() {
      return 022;
    }

    public int type() {
      return (word >> 15) & 3;
    }

    /** Type 0 is one word, 1 is two and 2 is three; for 3, DEC's loader stores one. */
    public int wordCount() {
      return type() == 3 ? 1 : type() + 1;
    }

    public int address() {
      return word & 077777;
    }
  }

  /** 23 with bit 0 set: the program's name. */
  record ProgramName(String name) implements Named {
    @Override
    public int code() {
      return 023;
    }

    @Override
    public int word() {
      return 0400000;
    }
  }

  /** 23: an internal symbol. */
  record InternalSymbol(String name, int address) implements Named {
    @Override
    public int code() {
      return 023;
    }

    @Override
    public int word() {
      return address;
    }
  }

  /** 24: the address of a word that makes a forward reference. */
  record ForwardReference(int address) implements LoaderItem {
    @Override
    public int code() {
      return 024;
    }

    @Override
    public int word() {
      return address;
    }
  }

  /** 25: the address to put in the low 13 bits of that word. */
  record ForwardTarget(int address) implements LoaderItem {
    @Override
    public int code() {
      return 025;
    }

    @Override
    public int word() {
      return address;
    }
  }

  /** 26: a {@code .DAT} slot, in the low nine bits. */
  record DatSlot(int word) implements LoaderItem {
    @Override
    public int code() {
      return 026;
    }

    /** The slot with its sign: 775 is -3. */
    public int slot() {
      return word << 23 >> 23;
    }

    /** Bit 0 asks for every positive slot: FORTRAN sets it when a unit number is a variable. */
    public boolean isEverySlot() {
      return (word & 0400000) != 0;
    }
  }

  /** 27: ends the unit. */
  record EndOfUnit(int start) implements LoaderItem {
    @Override
    public int code() {
      return 027;
    }

    @Override
    public int word() {
      return start;
    }
  }

  /** 30: a symbol defined by direct assignment. */
  record AssignedSymbol(String name, int value) implements Named {
    @Override
    public int code() {
      return 030;
    }

    @Override
    public int word() {
      return value;
    }
  }

  /** 31 and 32: the PDP-15's bank relocation, on and off. */
  record BankRelocation(boolean on, int word) implements LoaderItem {
    @Override
    public int code() {
      return on ? 031 : 032;
    }
  }

  /** 33: the source file's extension in radix 50. ADSS refuses it, so it is never written. */
  record SourceExtension(int word) implements LoaderItem {
    @Override
    public int code() {
      return 033;
    }
  }

  /**
   * 34: MACRO XVM's words for a COMMON block. In the binary they lie between a code 34 that names
   * the block and one whose symbol is blank. A code 01 just before the first gives the size.
   *
   * @param size the least size of the block; zero if none is given
   * @param contents load addresses and words, as if the block were a unit
   */
  record CommonData(String name, int size, List<LoaderItem> contents) implements Named {
    public CommonData {
      contents = List.copyOf(contents);
    }

    @Override
    public int code() {
      return 034;
    }

    @Override
    public int word() {
      return size;
    }

    /** The words of the contents, by their offsets in the block. */
    public SortedMap<Integer, Stored> words() {
      SortedMap<Integer, Stored> words = new TreeMap<>();
      int offset = 0;
      for (LoaderItem item : contents) {
        if (item instanceof Stored stored) {
          words.put(offset++, stored);
        } else {
          offset = item instanceof Skip ? offset + item.word() : item.word();
        }
      }
      return words;
    }
  }
}
