/**
 * Paper tape, frame by frame: absolute binary, read-in tapes, IOPS records and punched text, each
 * with its reader and its writer.
 */
package pdp9.common.tape;
