/**
 * A PDP-9 or PDP-15: processor, core and devices. {@link pdp9.absldr.machine.Machine} runs it, and
 * counts time in memory cycles, so that a run is the same every time. It knows nothing of files or
 * of the Monitor, which is only a {@link pdp9.absldr.machine.Supervisor} to it.
 */
package pdp9.absldr.machine;
