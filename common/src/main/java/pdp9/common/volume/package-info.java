/**
 * One view of everything that holds files by name: a DECtape, or a disk of DOS-15 or XVM/DOS. The
 * tools work on a {@link pdp9.common.volume.Volume}, and do not know which they have.
 */
package pdp9.common.volume;
