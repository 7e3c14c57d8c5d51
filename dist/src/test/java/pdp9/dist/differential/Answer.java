package pdp9.dist.differential;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pdp9.common.diagnostic.BadInputException;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.InputFile;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteProgram;
import pdp9.common.tape.AbsoluteTape;
import pdp9.common.tape.ReadInTape;
import pdp9.common.word.CoreImage;
import pdp9.common.word.Word;

/** What an assembler made of a source, as text that is equal when the two assemblers agree. */
final class Answer {
  private Answer() {}

  /** The words of a faulty program are junk, so only its line numbers count. */
  static String flagged(SortedSet<Integer> lines) {
    return lines.stream().map(String::valueOf).collect(Collectors.joining(" ", "flagged ", "\n"));
  }

  /** The assembler came to no end. */
  static String stopped(String why) {
    return "stopped: " + why + "\n";
  }

  static boolean isFlagged(String answer) {
    return answer.startsWith("flagged ");
  }

  static boolean isStopped(String answer) {
    return answer.startsWith("stopped: ");
  }

  static boolean isRefusal(String answer) {
    return isFlagged(answer) || isStopped(answer);
  }

  static List<String> flaggedLines(String answer) {
    return List.of(answer.strip().substring("flagged ".length()).split(" "));
  }

  /** The answer in one line, with no line feed: words become their digest. */
  static String brief(String answer) {
    return isRefusal(answer) || !answer.endsWith("\n") ? answer.strip() : digest(answer);
  }

  static String digest(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 6);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static String of(byte[] tape) {
    try {
      return contentOf(tape);
    } catch (BadInputException e) {
      return "unreadable tape\n";
    }
  }

  private static String contentOf(byte[] tape) {
    InputFile file = InputFile.of("tape", tape);
    List<String> rows =
        switch (file.kind()) {
          case RELOCATABLE -> relocatable(file.units().get(0));
          case ABSOLUTE, ABSOLUTE_WITH_LOADER ->
              absolute(AbsoluteTape.read("tape", tape, Faults.strict()).program());
          default -> readIn(ReadInTape.read("tape", tape, Faults.strict()));
        };
    return String.join("\n", rows) + "\n";
  }

  private static List<String> relocatable(Unit unit) {
    SortedSet<String> declarations = new TreeSet<>();
    Map<Integer, String> words = new TreeMap<>();
    int location = 0;
    String common = "";
    String offset = "";
    boolean afterCommon = false;
    for (LoaderItem item : unit.items()) {
      if (item instanceof LoaderItem.Stored) {
        words.put(location, "%05o %06o %02o".formatted(location, item.word(), item.code()));
        location++;
      } else if (item instanceof LoaderItem.LoadAddress origin) {
        // After .CBE, MACRO XVM leaves out the mark of an absolute address. No loader reads it.
        location = origin.word() | (afterCommon ? location & Word.SIGN : 0);
      } else if (item instanceof LoaderItem.Skip skip) {
        location += skip.count();
      } else if (item instanceof LoaderItem.Global global) {
        declarations.add("global %s %05o".formatted(global.name(), global.address()));
      } else if (item instanceof LoaderItem.External external) {
        declarations.add("external %s %05o".formatted(external.name(), external.vector()));
      } else if (item instanceof LoaderItem.DatSlot slot) {
        declarations.add("slot %03o".formatted(slot.word()));
      } else if (item instanceof LoaderItem.CommonBlock block) {
        common = "common %s %05o".formatted(block.name(), block.size());
      } else if (item instanceof LoaderItem.CommonData data) {
        String block = "block %s %05o".formatted(data.name(), data.size());
        declarations.add(block);
        data.words()
            .forEach(
                (at, word) ->
                    declarations.add(
                        "%s +%o %06o %02o".formatted(block, at, word.word(), word.code())));
      } else if (item instanceof LoaderItem.CommonOffset inBlock) {
        offset = inBlock.offset() == 0 ? "" : " +%o".formatted(inBlock.offset());
      } else if (item instanceof LoaderItem.CommonVector vector) {
        declarations.add("%s %05o%s".formatted(common, vector.address(), offset));
      }
      afterCommon = item instanceof LoaderItem.CommonData;
    }
    List<String> rows = new ArrayList<>();
    rows.add("size %06o".formatted(unit.items(LoaderItem.UnitSize.class).get(0).word()));
    rows.add("start %06o".formatted(unit.start()));
    rows.addAll(declarations);
    rows.addAll(words.values());
    return rows;
  }

  private static List<String> absolute(AbsoluteProgram program) {
    List<String> rows = new ArrayList<>();
    rows.add(
        program.start().isEmpty()
            ? "no start"
            : "start %06o".formatted(program.start().getAsInt()));
    CoreImage core = program.core();
    for (int address = core.nextSet(0); address >= 0; address = core.nextSet(address + 1)) {
      rows.add("%05o %06o".formatted(address, core.get(address)));
    }
    return rows;
  }

  private static List<String> readIn(ReadInTape tape) {
    List<String> rows = new ArrayList<>();
    rows.add("last word %06o".formatted(tape.lastWord()));
    for (int i = 0; i < tape.words().length; i++) {
      rows.add("+%04o %06o".formatted(i, tape.words()[i]));
    }
    return rows;
  }
}
