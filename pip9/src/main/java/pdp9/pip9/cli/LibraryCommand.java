package pdp9.pip9.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pdp9.common.cli.Arguments;
import pdp9.common.cli.Command;
import pdp9.common.cli.Console;
import pdp9.common.cli.Flag;
import pdp9.common.cli.Usage;
import pdp9.common.cli.WrongCallException;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.dectape.FileName;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.diagnostic.Faults;
import pdp9.common.file.FileKind;
import pdp9.common.file.HostForm;
import pdp9.common.file.InputFile;
import pdp9.common.file.TapePath;
import pdp9.common.file.TapeUpdate;
import pdp9.common.object.Unit;
import pdp9.pip9.Content;
import pdp9.pip9.Library;
import pdp9.pip9.NamedFile;
import pdp9.pip9.SearchOrder;

/** {@code pip9 library}. */
final class LibraryCommand implements Command {
  private static final List<String> ACTIONS =
      List.of("create", "list", "add", "replace", "extract", "delete");

  private static final Flag BEFORE =
      Flag.withValue("", "before", "UNIT", "add: put the new units before UNIT, not at the end");
  private static final Flag AFTER = Flag.withValue("", "after", "UNIT", "add: put them after UNIT");
  private static final Flag SORT =
      Flag.of("", "sort", "put each unit before those that it needs, for DEC's one-pass search");
  private static final Flag OUTPUT =
      Flag.withValue("o", "output", "TO", "extract: to one file, a FOLDER/ or a TAPE:");

  @Override
  public Usage usage() {
    return new Usage(
        "library",
        "create, list and change libraries of relocatable units",
        List.of(
            "create [--sort] [--force] LIBRARY [FILE]...",
            "list [--json] LIBRARY",
            "add [--sort | --before UNIT | --after UNIT] LIBRARY FILE...",
            "replace [--sort] LIBRARY FILE...",
            "extract [-o TO] [--force] LIBRARY [UNIT]...",
            "delete [--sort] LIBRARY UNIT..."),
        "LIBRARY and FILE may be TAPE:NAME.EXT. UNIT is a name, a pattern, or a number from the"
            + " list. Each extracted unit goes to NAME.bin in the current folder, unless -o names"
            + " another place.\n"
            + "DEC's loader reads a library once, so a unit that needs an earlier one gets a"
            + " warning.",
        List.of(BEFORE, AFTER, SORT, OUTPUT, Settings.JSON, Settings.FORCE),
        List.of(
            new Usage.Example("pip9 library create io.bin print.bin putc.bin", "make a library"),
            new Usage.Example("pip9 library list adss.dtp:.LIBR.BIN", "list DEC's library"),
            new Usage.Example("pip9 library replace io.bin putc.bin", "bring a unit up to date")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    List<String> operands = arguments.operands();
    if (operands.size() < 2 || !ACTIONS.contains(operands.get(0))) {
      throw new WrongCallException(
          "library needs one of " + String.join(", ", ACTIONS) + ", and then a LIBRARY");
    }
    String action = operands.get(0);
    String name = operands.get(1);
    List<String> rest = operands.subList(2, operands.size());
    checkCall(action, rest, arguments);
    if (action.equals("list")) {
      Library library = new Library(name, units(console.read(name)));
      console.print(arguments.has(Settings.JSON) ? library.json() : library.text());
      console.report(new SearchOrder(library).warnings());
    } else if (action.equals("extract")) {
      extract(new Library(name, units(console.read(name))), rest, arguments, console);
    } else if (action.equals("create")) {
      Library empty = new Library(name, List.of());
      Library library = finished(empty, new Library(name, read(rest, console)), arguments, console);
      write(List.of(new NamedFile(name, library.content())), name, arguments, console);
    } else {
      change(action, name, rest, arguments, console);
    }
    return SUCCESS;
  }

  private static void checkCall(String action, List<String> rest, Arguments arguments) {
    boolean changes = action.equals("add") || action.equals("replace") || action.equals("delete");
    allow(BEFORE, action.equals("add"), action, arguments);
    allow(AFTER, action.equals("add"), action, arguments);
    allow(OUTPUT, action.equals("extract"), action, arguments);
    allow(Settings.JSON, action.equals("list"), action, arguments);
    allow(SORT, changes || action.equals("create"), action, arguments);
    if (arguments.has(BEFORE) && arguments.has(AFTER)) {
      throw new WrongCallException("give --before or --after, not both");
    } else if (changes && rest.isEmpty()) {
      throw new WrongCallException(action.equals("delete") ? "no UNIT given" : "no FILE given");
    } else if (action.equals("list") && !rest.isEmpty()) {
      throw new WrongCallException("library list takes one LIBRARY");
    } else if (action.equals("create") && Destination.holdsMany(arguments.operands().get(1))) {
      throw new WrongCallException("LIBRARY must name one file");
    }
  }

  private static void allow(Flag flag, boolean allowed, String action, Arguments arguments) {
    if (arguments.has(flag) && !allowed) {
      throw new WrongCallException("library " + action + " takes no --" + flag.name());
    }
  }

  /** A library on a tape is read and written under one lock, so that no other change is lost. */
  private static void change(
      String action, String name, List<String> rest, Arguments arguments, Console console) {
    List<Unit> given = action.equals("delete") ? List.of() : read(rest, console);
    TapePath path = TapePath.parse(name);
    if (path == null) {
      // Not through the console, which would protect the library from being replaced.
      Library old = new Library(name, units(InputFile.read(name)));
      Library library = finished(old, changed(old, action, given, arguments), arguments, console);
      console.write(name, library.content().onHost(Faults.strict()));
      return;
    }
    try (TapeUpdate update = TapeUpdate.open(path.image())) {
      Dectape tape = update.tape();
      Entry entry = tape.only(path.name());
      byte[] bytes = HostForm.of(tape.read(entry, Faults.strict()));
      Library old = new Library(name, units(InputFile.of(name, bytes)));
      Library library = finished(old, changed(old, action, given, arguments), arguments, console);
      tape.replace(entry.name(), library.content().onTape(Faults.strict()));
      update.commit();
    }
  }

  private static Library changed(
      Library old, String action, List<Unit> given, Arguments arguments) {
    if (action.equals("replace")) {
      return old.replacing(given);
    } else if (action.equals("delete")) {
      return old.without(select(old, arguments.operands().subList(2, arguments.operands().size())));
    }
    String before = arguments.value(BEFORE);
    String after = arguments.value(AFTER);
    int position = before == null ? old.units().size() : old.select(before).nextSetBit(0);
    return old.adding(given, after == null ? position : old.select(after).length());
  }

  /** Sorts if asked, and warns of what the change has made worse. */
  private static Library finished(
      Library old, Library changed, Arguments arguments, Console console) {
    Library library = arguments.has(SORT) ? new SearchOrder(changed).sorted() : changed;
    Set<String> known = new HashSet<>();
    for (Diagnostic warning : warnings(old)) {
      known.add(warning.message());
    }
    for (Diagnostic warning : warnings(library)) {
      if (known.add(warning.message())) {
        console.report(warning);
      }
    }
    console.report(new SearchOrder(library).losses(new SearchOrder(old)));
    return library;
  }

  private static List<Diagnostic> warnings(Library library) {
    SearchOrder order = new SearchOrder(library);
    List<Diagnostic> warnings = new ArrayList<>(order.warnings());
    warnings.addAll(order.duplicates());
    return warnings;
  }

  private static void extract(
      Library library, List<String> patterns, Arguments arguments, Console console) {
    Library chosen = patterns.isEmpty() ? library : library.keeping(select(library, patterns));
    String to = arguments.valueOr(OUTPUT, ".");
    List<NamedFile> files = new ArrayList<>();
    if (Destination.holdsMany(to)) {
      for (Unit unit : chosen.units()) {
        String stem = unit.name().isEmpty() ? "NONAME" : unit.name().replace("%", "%25");
        Content content = new Library(library.name(), List.of(unit)).content();
        files.add(new NamedFile(FileName.parse(stem + ".BIN").hostName(), content));
      }
    } else {
      files.add(new NamedFile(to, chosen.content()));
    }
    write(files, to, arguments, console);
  }

  private static void write(
      List<NamedFile> files, String to, Arguments arguments, Console console) {
    new Destination(console, Settings.of(arguments), new Damage(console, false)).write(files, to);
  }

  private static BitSet select(Library library, List<String> patterns) {
    BitSet positions = new BitSet();
    for (String pattern : patterns) {
      positions.or(library.select(pattern));
    }
    return positions;
  }

  private static List<Unit> read(List<String> names, Console console) {
    List<Unit> units = new ArrayList<>();
    for (String name : names) {
      TapePath path = TapePath.parse(name);
      if (path == null) {
        units.addAll(console.read(name).units());
        continue;
      }
      Dectape tape = console.read(path.image()).dectape();
      for (Entry entry : Sources.entries(tape, path.name(), false)) {
        byte[] bytes = HostForm.of(tape.read(entry, Faults.strict()));
        units.addAll(units(InputFile.of(tape.path(entry.name()), bytes)));
      }
    }
    return units;
  }

  /** On a DECtape, a library of no units is an empty file like any other. */
  private static List<Unit> units(InputFile file) {
    return file.kind() == FileKind.EMPTY ? List.of() : file.units();
  }
}
