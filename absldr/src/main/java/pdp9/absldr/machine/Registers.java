package pdp9.absldr.machine;

/**
 * The processor's registers at one moment.
 *
 * @param link 0 or 1
 * @param stepCounter the EAE's step counter, as LACS reads it
 * @param extend whether extend mode is on; on a PDP-15, whether bank mode is
 */
public record Registers(int pc, int ac, int link, int mq, int stepCounter, boolean extend) {}
