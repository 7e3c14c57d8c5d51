package pdp9.pip9.internal.transfer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pdp9.common.dectape.DataMode;
import pdp9.pip9.Spacing;

/**
 * How a transfer treats its files.
 *
 * @param mode the data mode, if not the one that the content shows
 * @param spacing the conversions of white space in text, in order
 * @param punch whether text goes to the host as punched tape
 * @param force whether a file that exists is replaced
 * @param salvage whether damaged files are taken as far as they can be read
 * @param shorten whether names are cut to fit an image
 */
public record TransferOptions(
    @Nullable DataMode mode,
    List<Spacing> spacing,
    boolean punch,
    boolean force,
    boolean salvage,
    boolean shorten) {}
