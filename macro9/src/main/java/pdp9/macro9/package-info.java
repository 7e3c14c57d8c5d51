/**
 * The assembler's API: {@link pdp9.macro9.Assembler} takes sources and options, and gives an {@link
 * pdp9.macro9.Assembly}. The work is done under {@code internal}.
 */
package pdp9.macro9;
