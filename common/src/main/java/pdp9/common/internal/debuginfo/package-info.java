/**
 * Debug information: which source line made each word. {@link DebugFile} is the file that stands
 * beside a relocatable binary, and {@link ProgramSymbols} the symbol file that carries the same
 * rows for a whole program. Not API.
 */
package pdp9.common.internal.debuginfo;
