/**
 * The host's files, folders and images as volumes for the Monitor's slots. {@link
 * pdp9.absldr.host.HostVolumes} opens them by the paths that {@code --assign} takes. A program
 * reaches the host through nothing else.
 */
package pdp9.absldr.host;
