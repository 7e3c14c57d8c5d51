/** Reads libraries and changes them in place, on the host or on an image. */
package pdp9.pip9.internal.library;
