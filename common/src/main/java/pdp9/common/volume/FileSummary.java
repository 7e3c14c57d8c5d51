package pdp9.common.volume;

import org.jspecify.annotations.Nullable;
import pdp9.common.dectape.DataMode;
import pdp9.common.dectape.Fault;

/**
 * What a listing shows of a file's content.
 *
 * @param blocks how many blocks hold it
 * @param kind as {@link pdp9.common.dectape.TapeFile#kind}, or "system" or "contiguous"
 * @param mode its data mode
 * @param damage the first fault that was seen, if any
 */
public record FileSummary(int blocks, String kind, DataMode mode, @Nullable Fault damage) {}
