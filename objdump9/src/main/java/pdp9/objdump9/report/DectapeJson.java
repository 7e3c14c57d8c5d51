package pdp9.objdump9.report;

import java.util.Set;
import pdp9.common.dectape.BlockMap;
import pdp9.common.dectape.Dectape;
import pdp9.common.dectape.Entry;
import pdp9.common.text.JsonWriter;
import pdp9.objdump9.content.Content;

/** The members of a DECtape in JSON. */
final class DectapeJson {
  private DectapeJson() {}

  static void write(Content.Volume volume, Set<Section> sections, JsonWriter json) {
    Dectape tape = volume.tape();
    json.name("blockCount").value(tape.blocks()).name("freeBlocks").value(tape.freeBlocks());
    json.name("system").value(tape.isSystemTape()).name("directory").beginArray();
    for (Content.Listed file : volume.files()) {
      json.beginObject().name("name").value(file.entry().name().toString());
      json.name("kind").value(file.kind()).name("damaged").value(file.damaged());
      json.name("blocks").beginArray();
      for (int index = 0; index < file.chain().size(); index++) {
        json.value(file.chain().block(index));
      }
      json.endArray().endObject();
    }
    json.endArray();
    if (sections.contains(Section.RECORDS)) {
      json.name("map").beginArray();
      for (BlockMap.Block block : BlockMap.of(tape)) {
        Entry owner = block.owner();
        json.beginObject().name("use").value(Meanings.of(block.use()));
        json.name("file").value(owner == null ? null : owner.name().toString());
        json.name("backward").value(block.backward()).endObject();
      }
      json.endArray();
    }
  }
}
