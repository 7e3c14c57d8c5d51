package pdp9.pip9;

import org.jspecify.annotations.Nullable;
import pdp9.common.volume.FileDate;
import pdp9.common.volume.FileSummary;
import pdp9.common.volume.VolumeEntry;

/** One row of a listing. */
record ListedFile(VolumeEntry entry, FileSummary summary) {
  @Nullable FileDate date() {
    VolumeEntry.Attributes attributes = entry.attributes();
    return attributes == null ? null : attributes.date();
  }

  /** Zero for a file that has none. */
  int protection() {
    VolumeEntry.Attributes attributes = entry.attributes();
    return attributes == null ? 0 : attributes.protection();
  }

  /** Its kind, and whatever is amiss with it. */
  String remarks() {
    boolean damaged = summary.damage() != null;
    if (entry.origin() == VolumeEntry.Origin.DELETED) {
      return summary.kind() + (damaged ? ", deleted, incomplete" : ", deleted");
    }
    return summary.kind()
        + (entry.origin() == VolumeEntry.Origin.LOST ? ", lost" : "")
        + (damaged ? ", damaged" : "");
  }
}
