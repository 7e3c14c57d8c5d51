package pdp9.linkldr;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import pdp9.common.object.Unit;
import pdp9.common.word.Octal;

/** The load map. The first 14 columns of its P, G and C lines are what DEC's loader prints. */
final class LoadMap {
  private final Layout layout;
  private final StringBuilder text = new StringBuilder();

  private LoadMap(Layout layout) {
    this.layout = layout;
  }

  static String of(Layout layout, Core core, OptionalInt start) {
    LoadMap map = new LoadMap(layout);
    map.entries();
    map.crossReference();
    map.slots();
    map.freeMemory(core);
    map.text.append("\nStart address: ");
    map.text.append(start.isPresent() ? Octal.address(start.getAsInt()) : "none").append('\n');
    return map.text.toString();
  }

  private void entries() {
    text.append("Units (P), globals (G) and COMMON blocks (C), in order of loading\n");
    text.append("  Name   First  Last   Size   From\n");
    for (MapEntry entry : layout.entries) {
      if (entry instanceof MapEntry.OfUnit unit) {
        unit(unit.member());
      } else if (entry instanceof MapEntry.OfGlobal global) {
        begin('G', global.global().name, global.global().address);
      } else if (entry instanceof MapEntry.OfCommon common) {
        CommonBlock block = common.block();
        begin('C', block.name, block.base);
        extent(block.base, block.size);
        labels(block.users);
      }
      text.append('\n');
    }
  }

  private void unit(Member member) {
    Unit unit = member.unit();
    begin('P', member.label(), member.base());
    if (unit.isAbsolute()) {
      int first = member.first();
      extent(first, unit.size() - first);
      text.append(member.file()).append(", absolute from ").append(Octal.address(first));
    } else {
      extent(member.base(), unit.size());
      text.append(member.file());
    }
    text.append(member.isFromLibrary() ? ", " + member.reason() : "");
  }

  private void begin(char kind, String name, int address) {
    text.append(kind).append(' ');
    column(name, 7);
    text.append(Octal.address(address));
  }

  private void extent(int first, int size) {
    text.append("  ").append(size == 0 ? "-    " : Octal.address(first + size - 1));
    text.append("  ").append(Octal.address(size)).append("  ");
  }

  private void crossReference() {
    if (layout.globals.isEmpty()) {
      return;
    }
    text.append("\nCross-reference of globals\n  Name   Value  In      Used by\n");
    for (Global global : new TreeMap<>(layout.globals).values()) {
      if (global.definer != null) {
        begin(' ', global.name, global.address);
        text.append("  ");
        column(global.definer.label(), 8);
        labels(global.users);
        text.append('\n');
      }
    }
  }

  private void slots() {
    if (layout.slots.isEmpty()) {
      return;
    }
    text.append("\n.DAT slots\n  Slot   Handler  Requested by\n");
    for (Map.Entry<Integer, List<Member>> entry : layout.slots.entrySet()) {
      String handler = layout.handler(entry.getKey());
      text.append("  ");
      column(Handlers.shown(entry.getKey()), 7);
      column(layout.globals.containsKey(handler) ? handler : "-", 9);
      labels(entry.getValue());
      text.append('\n');
    }
  }

  private void freeMemory(Core core) {
    text.append("\nFree memory\n         First  Last   Size\n");
    int total = 0;
    int end = layout.options.highest() + 1;
    for (int address = end - 1; address >= layout.options.bottom() - 1; address--) {
      if (address < layout.options.bottom() || core.owner(address) != null) {
        int size = end - address - 1;
        if (size > 0) {
          text.append(" ".repeat(9)).append(Octal.address(address + 1));
          text.append("  ").append(Octal.address(end - 1));
          text.append("  ").append(Octal.address(size)).append('\n');
        }
        total += size;
        end = address;
      }
    }
    text.append("  In all, ").append(Complaints.words(total)).append('\n');
  }

  private void labels(List<Member> members) {
    for (int i = 0; i < members.size(); i++) {
      text.append(i == 0 ? "" : " ").append(members.get(i).label());
    }
    text.append(members.isEmpty() ? "-" : "");
  }

  private void column(String value, int width) {
    text.append(value).append(" ".repeat(Math.max(1, width - value.length())));
  }
}
