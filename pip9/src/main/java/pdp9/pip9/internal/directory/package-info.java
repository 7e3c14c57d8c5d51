/**
 * Work on the directory of an image: choosing the files that a pattern means, deleting, renaming,
 * starting afresh, and checking for damage.
 */
package pdp9.pip9.internal.directory;
