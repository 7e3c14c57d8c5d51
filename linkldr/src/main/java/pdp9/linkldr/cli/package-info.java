/** The {@code linkldr} command: its options, and the files that it reads and writes. */
package pdp9.linkldr.cli;
