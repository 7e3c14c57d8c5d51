/**
 * From a name on a command line to content: reads a file from the host or an image, tells its kind
 * from its bytes, and changes images under a lock.
 */
package pdp9.common.file;
