package pdp9.linkldr;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pdp9.common.diagnostic.Diagnostic;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.tape.AbsoluteLoader;
import pdp9.common.word.Word;

/** Joins relocatable units into one program in core, as DEC's Linking Loader does. */
public final class Linker {
  /** Units, globals, externals and COMMON blocks, in all the files of one link. */
  static final int MOST_NAMES = 200_000;

  private Linker() {}

  /** Links every unit of {@code files}, and those of {@code libraries} that they need. */
  public static LinkResult link(
      List<ObjectFile> files, List<ObjectFile> libraries, LinkOptions options) {
    if (countNames(files) + countNames(libraries) > MOST_NAMES) {
      String message =
          "the files hold more than the limit of 200,000 units, globals, externals and COMMON blocks";
      return new LinkResult(List.of(Diagnostic.error(message)), null);
    }
    Complaints complaints = new Complaints();
    Layout layout = new Layout(options, complaints);
    for (ObjectFile file : files) {
      for (Unit unit : file.units()) {
        layout.add(file.name(), unit, "");
      }
    }
    if (layout.members.isEmpty()) {
      complaints.error("there is no unit to link");
    }
    LibrarySearch search = new LibrarySearch(libraries, layout);
    search.run();
    layout.placeCommons();
    complaints.undefined(layout, search.names());
    complaints.explainShortage(layout);
    if (complaints.failed()) {
      return new LinkResult(complaints.found(), null);
    }
    Core core = load(layout, complaints);
    if (options.top().isEmpty() && !isLoaderClear(core)) {
      complaints.report(
          Diagnostic.warning(
                  "the program sets words in 17720-17777, where the absolute loader runs")
              .withNote("a tape of it must be read in to another bank"));
    }
    LinkedProgram program = new LinkedProgram(layout, core, start(layout));
    return new LinkResult(complaints.found(), complaints.failed() ? null : program);
  }

  private static long countNames(List<ObjectFile> files) {
    long count = 0;
    for (ObjectFile file : files) {
      for (Unit unit : file.units()) {
        count++;
        for (LoaderItem item : unit.items()) {
          if (item instanceof LoaderItem.Global
              || item instanceof LoaderItem.External
              || item instanceof LoaderItem.CommonBlock) {
            count++;
          }
        }
      }
    }
    return count;
  }

  private static Core load(Layout layout, Complaints complaints) {
    Core core = new Core();
    List<Relocation> relocations = new ArrayList<>();
    for (Member member : layout.members) {
      String owner = member.title();
      if (!member.unit().isAbsolute()) {
        core.reserve(member.base(), member.unit().size(), owner);
      }
      relocations.add(new Relocation(member, owner, layout, core, complaints));
    }
    for (CommonBlock block : layout.commons.values()) {
      if (block.holder == null) {
        core.reserve(block.base, block.size, block.title());
      }
    }
    for (Relocation relocation : relocations) {
      relocation.run();
    }
    for (Relocation relocation : relocations) {
      relocation.checkReservedWords();
    }
    return core;
  }

  private static boolean isLoaderClear(Core core) {
    int next = core.image.nextSet(AbsoluteLoader.ORIGIN);
    return next < 0 || next >= Word.BANK_SIZE;
  }

  /** The first unit gives the start. BLOCK DATA has no instructions, so it does not count. */
  private static OptionalInt start(Layout layout) {
    for (Member member : layout.members) {
      Unit unit = member.unit();
      if (!unit.isBlockData()) {
        int start = (member.base() + unit.start()) & Word.ADDRESS_MASK;
        return start == 0 ? OptionalInt.empty() : OptionalInt.of(start);
      }
    }
    return OptionalInt.empty();
  }
}
