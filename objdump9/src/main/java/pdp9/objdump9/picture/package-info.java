/** Draws paper tapes, and the block maps of DECtapes and disks, as SVG. */
package pdp9.objdump9.picture;
