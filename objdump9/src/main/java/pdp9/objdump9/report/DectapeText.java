package pdp9.objdump9.report;

import java.util.Set;
import pdp9.common.dectape.Chain;
import pdp9.common.word.Octal;
import pdp9.objdump9.content.Content;

/** A DECtape's directory and chains, for reading. */
final class DectapeText {
  private static final int BLOCKS_IN_ROW = 12;

  private DectapeText() {}

  static void write(Content.Volume volume, Set<Section> sections, Page page) {
    if (volume.files().isEmpty()) {
      return;
    }
    if (sections.contains(Section.HEADER)) {
      page.heading("Files:");
      page.at(2, "name        blocks  first  kind").endLine();
      for (Content.Listed file : volume.files()) {
        page.at(2, file.entry().name().toString()).before(20, file.chain().size());
        page.at(23, Octal.padded(file.entry().firstBlock(), 4)).at(29, file.kind());
        page.add(file.damaged() ? ", damaged" : "").endLine();
      }
    }
    if (sections.contains(Section.RECORDS)) {
      page.heading("Blocks, in the order of reading (< is written backwards):");
      for (Content.Listed file : volume.files()) {
        page.at(2, file.entry().name().toString());
        chain(file.chain(), page);
      }
    }
  }

  private static void chain(Chain chain, Page page) {
    for (int index = 0; index < chain.size(); index++) {
      if (index > 0 && index % BLOCKS_IN_ROW == 0) {
        page.endLine();
      }
      String block = Octal.padded(chain.block(index), 4) + (chain.backward(index) ? "<" : "");
      page.at(14 + 6 * (index % BLOCKS_IN_ROW), block);
    }
    page.endLine();
  }
}
