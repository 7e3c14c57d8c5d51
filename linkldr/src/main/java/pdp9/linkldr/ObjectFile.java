package pdp9.linkldr;

import java.util.List;
import pdp9.common.object.Unit;

/** The units of one relocatable file or library, and the file's name for messages and the map. */
public record ObjectFile(String name, List<Unit> units) {
  public ObjectFile {
    units = List.copyOf(units);
  }
}
