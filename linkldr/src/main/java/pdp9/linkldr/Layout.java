package pdp9.linkldr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;
import pdp9.common.word.Word;

/** Which units make up the program, and the address of each unit, global and COMMON block. */
final class Layout {
  final LinkOptions options;
  final List<Member> members = new ArrayList<>();
  final Map<String, Global> globals = new LinkedHashMap<>();
  final Map<String, CommonBlock> commons = new LinkedHashMap<>();
  final Map<Integer, List<Member>> slots = new TreeMap<>();
  final List<MapEntry> entries = new ArrayList<>();

  /** Every global that has been wanted, in the order in which the need arose. */
  final List<Global> needs = new ArrayList<>();

  private final Memory memory;
  private final Complaints complaints;
  private int wantedCount;

  Layout(LinkOptions options, Complaints complaints) {
    this.options = options;
    this.memory = new Memory(options);
    this.complaints = complaints;
  }

  boolean wantsAnything() {
    return wantedCount > 0;
  }

  /** Adds a unit; {@code reason} is why it was taken from a library, or empty. */
  void add(String file, Unit unit, String reason) {
    boolean common = unit.isBlockData();
    int base = 0;
    if (!unit.isAbsolute()) {
      base = common ? memory.placeCommon(unit.size()) : memory.placeUnit(unit.size());
    }
    Member member = Member.of(file, unit, base, reason);
    members.add(member);
    if (base == Memory.NO_ROOM) {
      complaints.noRoom(member.title(), unit.size(), memory.largestRoom(common), common);
    }
    boolean passingOver = member.isFromLibrary();
    boolean listed = false;
    int nextBlock = base;
    for (LoaderItem item : unit.items()) {
      if (item instanceof LoaderItem.Global definition) {
        Global global = global(definition.name());
        passingOver &= !global.isWanted();
        define(global, member, base + definition.address(), passingOver);
      } else if (item instanceof LoaderItem.External external) {
        use(global(external.name()), member);
      } else if (item instanceof LoaderItem.CommonBlock block) {
        nameCommon(block, member, nextBlock);
        nextBlock += block.size();
      } else if (item instanceof LoaderItem.DatSlot slot) {
        requestSlots(slot, member);
      } else if (!listed
          && (item instanceof LoaderItem.ProgramName || item instanceof LoaderItem.EndOfUnit)) {
        entries.add(new MapEntry.OfUnit(member));
        listed = true;
      }
    }
    if (common && nextBlock > base + unit.size()) {
      complaints.error(member.title() + " is smaller than the COMMON blocks that it holds");
    }
  }

  private Global global(String name) {
    Global global = globals.get(name);
    if (global == null) {
      global = new Global(name);
      globals.put(name, global);
    }
    return global;
  }

  private void define(Global global, Member member, int address, boolean passedOver) {
    Member first = global.definer;
    if (first != null && (global.isDefined() || passedOver)) {
      complaints.definedTwice(global.name, first, member);
      return;
    }
    if (first != null) {
      complaints.definedTwice(global.name, member, first);
    }
    global.definer = member;
    global.address = address & Word.ADDRESS_MASK;
    global.passedOver = passedOver;
    if (!passedOver) {
      settle(global);
    }
  }

  private void settle(Global global) {
    global.passedOver = false;
    wantedCount -= global.need.isEmpty() ? 0 : 1;
    entries.add(new MapEntry.OfGlobal(global));
  }

  /** Satisfies a wanted global with a definition that was passed over, if it has one. */
  boolean settleFromReserve(Global global) {
    boolean inReserve = global.isWanted() && global.passedOver;
    if (inReserve) {
      settle(global);
    }
    return inReserve;
  }

  private void use(Global global, Member member) {
    addOnce(global.users, member);
    if (global.need.isEmpty()) {
      want(global, global.name + ", used by " + member.label());
    }
  }

  private void want(Global global, String need) {
    global.need = need;
    wantedCount += global.isDefined() ? 0 : 1;
    needs.add(global);
  }

  private void requestSlots(LoaderItem.DatSlot item, Member member) {
    int last = item.isEverySlot() ? Handlers.LAST_SLOT : item.slot();
    for (int slot = item.isEverySlot() ? 1 : last; slot <= last; slot++) {
      List<Member> users = slots.get(slot);
      if (users == null) {
        users = new ArrayList<>();
        slots.put(slot, users);
      }
      addOnce(users, member);
    }
  }

  /** The global that names a slot's handler, or an empty name. */
  String handler(int slot) {
    return options.handlers().getOrDefault(slot, Handlers.usual(slot));
  }

  void wantHandler(int slot, Member user) {
    Global global = global(handler(slot));
    addOnce(global.users, user);
    if (global.need.isEmpty()) {
      want(global, ".DAT slot " + Handlers.shown(slot) + ", used by " + user.label());
    }
  }

  private void nameCommon(LoaderItem.CommonBlock item, Member member, int baseInBlockData) {
    CommonBlock block = commons.get(item.name());
    if (block == null) {
      block = new CommonBlock(item.name(), item.size(), member);
      commons.put(item.name(), block);
    }
    addOnce(block.users, member);
    boolean holds = member.unit().isBlockData();
    if (block.holder != null) {
      if (holds) {
        complaints.heldTwice(block, block.holder, member);
      } else if (item.size() > block.size) {
        complaints.outgrown(block, block.holder, block.size, member, item.size());
      }
      return;
    }
    if (holds && item.size() < block.size) {
      complaints.outgrown(block, member, item.size(), block.largest, block.size);
    }
    if (holds || item.size() > block.size) {
      block.size = item.size();
      block.largest = member;
    }
    if (holds) {
      block.holder = member;
      block.base = baseInBlockData;
      entries.add(new MapEntry.OfCommon(block));
    }
  }

  /** After the last unit: places the COMMON that no BLOCK DATA holds, and globals that name it. */
  void placeCommons() {
    for (CommonBlock block : commons.values()) {
      if (block.holder == null) {
        block.base = memory.placeCommon(block.size);
        entries.add(new MapEntry.OfCommon(block));
        if (block.base == Memory.NO_ROOM) {
          String title = block.title() + " of " + block.largest.title();
          complaints.noRoom(title, block.size, memory.largestRoom(true), true);
        }
      }
    }
    for (Global global : needs) {
      CommonBlock block = commons.get(global.name);
      if (block != null && global.isWanted()) {
        global.definer = block.users.get(0);
        global.address = block.base;
        settle(global);
      }
    }
  }

  /** The words that the relocatable units and the COMMON blocks take. */
  long wordsNeeded() {
    long words = 0;
    for (Member member : members) {
      words += member.unit().isAbsolute() ? 0 : member.unit().size();
    }
    for (CommonBlock block : commons.values()) {
      words += block.holder == null ? block.size : 0;
    }
    return words;
  }

  /** Units are added one at a time, so one that is in the list already is its last. */
  @SuppressWarnings("ReferenceEquality")
  private static void addOnce(List<Member> members, Member member) {
    if (members.isEmpty() || members.get(members.size() - 1) != member) {
      members.add(member);
    }
  }
}
