package pdp9.linkldr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pdp9.common.object.LoaderItem;
import pdp9.common.object.Unit;

/** Makes a unit for a test. Its words and transfer vectors take addresses in the order given. */
final class UnitBuilder {
  private final String name;
  private final List<LoaderItem> globals = new ArrayList<>();
  private final List<LoaderItem> body = new ArrayList<>();
  private int location;
  private int start;

  private UnitBuilder(String name, LoaderItem first) {
    this.name = name;
    globals.add(first);
  }

  static UnitBuilder unit(String name, int size) {
    return new UnitBuilder(name, new LoaderItem.UnitSize(size, false));
  }

  static UnitBuilder absolute(String name, int first, int end) {
    UnitBuilder unit = new UnitBuilder(name, new LoaderItem.UnitSize(end, true));
    unit.location = first;
    return unit.with(new LoaderItem.LoadAddress(first, true));
  }

  static UnitBuilder blockData(String name, int size) {
    return new UnitBuilder(name, new LoaderItem.BlockData(size));
  }

  UnitBuilder defines(String global, int address) {
    globals.add(new LoaderItem.Global(global, address));
    return this;
  }

  UnitBuilder word(int word) {
    location++;
    return with(new LoaderItem.AbsoluteWord(word));
  }

  UnitBuilder uses(String global) {
    with(new LoaderItem.RelocatableVector(location));
    return with(new LoaderItem.External(global, location++));
  }

  UnitBuilder common(String block, int size) {
    return with(new LoaderItem.CommonBlock(block, size));
  }

  UnitBuilder label(String label, int address) {
    return with(new LoaderItem.InternalSymbol(label, address));
  }

  UnitBuilder startsAt(int address) {
    start = address;
    return this;
  }

  UnitBuilder with(LoaderItem... items) {
    body.addAll(List.of(items));
    return this;
  }

  Unit build() {
    List<LoaderItem> items = new ArrayList<>(globals);
    items.add(new LoaderItem.ProgramName(name));
    items.addAll(body);
    items.add(new LoaderItem.EndOfUnit(start));
    return Unit.of(items);
  }

  /** A file of this unit alone, named for it. */
  ObjectFile file() {
    return new ObjectFile(name.toLowerCase(Locale.ROOT) + ".bin", List.of(build()));
  }
}
