/** Gathers what the reports and pictures show of a DECtape or a disk, whichever it is. */
package pdp9.objdump9.internal.volume;
