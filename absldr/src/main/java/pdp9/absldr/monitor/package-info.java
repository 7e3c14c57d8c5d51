/**
 * DEC's Monitor, from outside core. {@link pdp9.absldr.monitor.Monitor} takes each CAL apart into a
 * call and hands it to the handler of its .DAT slot: the terminal, a directory or a single file.
 * Files are reached only through {@link pdp9.absldr.monitor.Volume}.
 */
package pdp9.absldr.monitor;
