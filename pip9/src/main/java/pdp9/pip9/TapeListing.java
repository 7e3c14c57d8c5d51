package pdp9.pip9;

import java.util.ArrayList;
import java.util.List;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.dectape.TapeFile;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.text.JsonWriter;

/** What a tape's directory holds: for people, for scripts, or as DEC's PIP prints it. */
public final class TapeListing {
  private record Row(Entry entry, int blocks, String kind, String mode, boolean damaged) {}

  private final Dectape tape;
  private final List<Row> files = new ArrayList<>();
  private final List<Row> systemPrograms = new ArrayList<>();
  private final List<Diagnostic> damage = new ArrayList<>();

  /** Reads each of {@code entries}, for only its content tells its kind. */
  public TapeListing(Dectape tape, List<Entry> entries) {
    this.tape = tape;
    for (Entry entry : entries) {
      int blocks = tape.chain(entry).size();
      if (entry.system()) {
        systemPrograms.add(new Row(entry, blocks, "system", "dump", false));
        continue;
      }
      Faults faults = Faults.collecting();
      TapeFile file = tape.read(entry, faults);
      files.add(new Row(entry, blocks, file.kind(), file.mode().label(), faults.hasErrors()));
      if (faults.hasErrors()) {
        damage.add(faults.found().get(0));
      }
    }
  }

  /** The first fault of each damaged file. */
  public List<Diagnostic> damage() {
    return List.copyOf(damage);
  }

  /** A table, with sizes in decimal and block numbers in octal. */
  public String text() {
    StringBuilder text = new StringBuilder("NAME        BLOCKS  FIRST  KIND\n");
    List<Row> rows = new ArrayList<>(files);
    rows.addAll(systemPrograms);
    for (Row row : rows) {
      Columns.left(text, row.entry.name().toString(), 12);
      Columns.right(text, Integer.toString(row.blocks), 6);
      Columns.right(text, Integer.toOctalString(row.entry.firstBlock()), 7);
      text.append("  ").append(row.kind).append(row.entry.slot() < 0 ? ", lost" : "");
      text.append(row.damaged ? ", damaged\n" : "\n");
    }
    if (!tape.hasDirectory()) {
      return text + "no directory\n";
    }
    int count = tape.files().size();
    text.append(count).append(count == 1 ? " file, " : " files, ");
    text.append(tape.freeBlocks()).append(tape.freeBlocks() == 1 ? " free block" : " free blocks");
    text.append(", room for ").append(tape.capacity() - count).append(" more in the directory");
    return text.append(tape.isSystemTape() ? " of this system tape\n" : "\n").toString();
  }

  /** The same as a JSON document, in which every number is decimal. */
  public String json() {
    boolean directory = tape.hasDirectory();
    JsonWriter json = new JsonWriter().beginObject();
    json.name("tape").value(tape.name()).name("blocks").value(tape.blocks());
    json.name("systemTape").value(directory && tape.isSystemTape());
    json.name("freeBlocks").value(directory ? tape.freeBlocks() : 0);
    json.name("freeEntries").value(directory ? tape.capacity() - tape.files().size() : 0);
    write(json.name("files"), files);
    write(json.name("systemPrograms"), systemPrograms);
    return json.endObject().toString();
  }

  private static void write(JsonWriter json, List<Row> rows) {
    json.beginArray();
    for (Row row : rows) {
      json.beginObject();
      json.name("file").value(row.entry.name().toString());
      json.name("name").value(row.entry.name().name());
      json.name("extension").value(row.entry.name().extension());
      json.name("hostName").value(row.entry.name().hostName());
      json.name("kind").value(row.kind).name("mode").value(row.mode);
      json.name("blocks").value(row.blocks).name("firstBlock").value(row.entry.firstBlock());
      json.name("damaged").value(row.damaged).name("lost").value(row.entry.slot() < 0);
      json.endObject();
    }
    json.endArray();
  }

  /** As PIP's L command prints it, all in octal. */
  public String pipText() {
    int system = Dectape.USED_BLOCKS - tape.freeBlocks();
    for (Entry entry : tape.files()) {
      system -= tape.chain(entry).size();
    }
    StringBuilder text = new StringBuilder(" DIRECTORY LISTING\n");
    Columns.right(text, Integer.toOctalString(tape.freeBlocks()), 5).append(" FREE BLKS\n");
    Columns.right(text, Integer.toOctalString(tape.files().size()), 5).append(" USER FILES\n");
    Columns.right(text, Integer.toOctalString(Math.max(0, system)), 5).append(" SYSTEM BLKS\n");
    for (Row row : files) {
      Columns.right(pipRow(text, row.entry), Integer.toOctalString(row.blocks), 6).append('\n');
    }
    for (Row row : systemPrograms) {
      pipRow(text, row.entry).append('\n');
    }
    return text.toString();
  }

  private static StringBuilder pipRow(StringBuilder text, Entry entry) {
    Columns.left(text.append(' '), entry.name().name(), 7);
    Columns.left(text, entry.name().extension(), 3);
    return Columns.right(text, Integer.toOctalString(entry.firstBlock()), 6);
  }
}
