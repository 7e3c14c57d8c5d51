package pdp9.objdump9.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pdp9.common.dectape.BlockMap;
import pdp9.common.dectape.Entry;
import pdp9.common.word.Octal;
import pdp9.objdump9.content.Content;
import pdp9.objdump9.content.Inspection;
import pdp9.objdump9.content.TapeMembers;

/** Draws a DECtape as a grid of blocks. A file has a number as well as a colour: colours repeat. */
final class DectapePicture {
  private static final int COLUMNS = 040;
  private static final int CELL = 25;
  private static final int LEFT = Svg.MARGIN + 48;
  private static final int WIDTH = LEFT + COLUMNS * CELL + Svg.MARGIN;
  private static final int KEY_COLUMNS = 3;

  private static final String[] FILE_COLOURS = {
    "#9ecbf7", "#ffc48a", "#9fdfa4", "#d4b8f5", "#f5e27d", "#8fe0dc",
    "#f7b3d7", "#cfe08c", "#b4bdfa", "#dcbd9e", "#d0ecff", "#ffe3c4"
  };

  /** How a block is drawn, and what the key calls that. */
  private record Look(String fill, String mark, String name) {}

  private static final Look BACKWARD = new Look("#f3f4f6", "", "written backwards");
  private static final Look BAD = new Look("#f3f4f6", "", "bad");

  private final Svg svg = new Svg();
  private final Map<Integer, Look> bySlot = new HashMap<>();
  private final List<Look> key = new ArrayList<>();

  private DectapePicture() {}

  static String of(Inspection inspection, Content.Volume volume) {
    DectapePicture picture = new DectapePicture();
    Svg svg = picture.svg;
    String name = inspection.file().name();
    int top = svg.heading(name, inspection.summary(), WIDTH);
    BitSet bad = new BitSet();
    for (Content.Listed file : volume.files()) {
      bad.or(file.badBlocks());
      if (!file.entry().system()) {
        picture.number(file);
      }
    }
    top = picture.grid(BlockMap.of(volume.tape()), bad, top + 16);
    top = svg.faults(inspection.faults(), picture.key(top + 16) + 4, WIDTH);
    return svg.finish(name + ": " + inspection.summary(), WIDTH, top + Svg.MARGIN);
  }

  private void number(Content.Listed file) {
    String name = file.entry().name() + ", " + Inspection.count(file.chain().size(), "block");
    String colour = FILE_COLOURS[key.size() % FILE_COLOURS.length];
    Look look = new Look(colour, Integer.toString(key.size() + 1), name);
    key.add(look);
    bySlot.put(file.entry().slot(), look);
  }

  private int grid(List<BlockMap.Block> blocks, BitSet bad, int top) {
    String faint = Svg.fill(Svg.FAINT);
    for (int column = 0; column < COLUMNS; column += 010) {
      svg.text(LEFT + column * CELL, top - 5, faint, "+" + Octal.padded(column, 1));
    }
    Map<String, Look> others = new LinkedHashMap<>();
    boolean turns = false;
    for (BlockMap.Block block : blocks) {
      int x = LEFT + block.number() % COLUMNS * CELL;
      int y = top + block.number() / COLUMNS * CELL;
      if (x == LEFT) {
        svg.text(LEFT - 8, y + 16, "text-anchor=\"end\" " + faint, Octal.padded(block.number(), 1));
      }
      Look look = look(block);
      if (block.use() != BlockMap.Use.FILE) {
        others.put(look.name(), look);
      }
      boolean spoilt = bad.get(block.number());
      svg.open(
          "block "
              + Octal.padded(block.number(), 1)
              + ": "
              + TapeMembers.useOf(block)
              + (spoilt ? ", bad" : ""));
      cell(x, y, look, block.backward(), spoilt);
      svg.close();
      turns |= block.backward();
    }
    key.addAll(others.values());
    if (turns) {
      key.add(BACKWARD);
    }
    if (!bad.isEmpty()) {
      key.add(BAD);
    }
    return top + (blocks.size() + COLUMNS - 1) / COLUMNS * CELL;
  }

  private Look look(BlockMap.Block block) {
    Entry owner = block.owner();
    Look file = owner == null ? null : bySlot.get(owner.slot());
    return switch (block.use()) {
      case FILE -> file == null ? new Look("#fff", "", "file") : file;
      case FREE -> new Look("#f3f4f6", "", "free");
      case DIRECTORY -> new Look("#98a1ab", "D", "directory and bit maps");
      case SYSTEM -> new Look("#ccd2d9", "S", "system");
      case CROSS_LINKED -> new Look("#ff9b96", "X", "in two files");
      case LOST -> new Look("#ffcecb", "?", "in use, but in no file");
      case UNMAPPED -> new Look("#fff", "-", "beyond the bit maps");
    };
  }

  private void cell(int x, int y, Look look, boolean backward, boolean bad) {
    String outline = bad ? " stroke=\"" + Svg.FAULT + "\" stroke-width=\"3\"" : "";
    svg.rectangle(x, y, CELL - 2, CELL - 2, "rx=\"3\" " + Svg.fill(look.fill()) + outline);
    if (!look.mark().isEmpty()) {
      svg.text(x + CELL / 2, y + 15, "text-anchor=\"middle\" font-size=\"11\"", look.mark());
    }
    if (backward) {
      svg.raw("<path d=\"M" + (x + 1) + " " + (y + 19) + "l5-3v2h14v2h-14v2z\"/>");
    }
  }

  private int key(int top) {
    int rows = (key.size() + KEY_COLUMNS - 1) / KEY_COLUMNS;
    for (int at = 0; at < key.size(); at++) {
      int x = LEFT + at / rows * (COLUMNS * CELL / KEY_COLUMNS);
      int y = top + at % rows * (CELL + 2);
      Look look = key.get(at);
      cell(x, y, look, look.name().equals(BACKWARD.name()), look.name().equals(BAD.name()));
      svg.text(x + CELL + 6, y + 16, "", look.name());
    }
    return top + rows * (CELL + 2);
  }
}
