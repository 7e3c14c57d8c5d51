/**
 * Debug information arranged for look-up: {@link LineTable} gives the {@link Origin} of any word,
 * and the words of any {@link Line}. The debugger and the disassembler share it. Not API.
 */
package pdp9.common.internal.lines;
