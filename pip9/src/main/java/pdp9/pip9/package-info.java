/**
 * What pip9 knows, for Java callers too: a file's content in each of its forms, libraries and their
 * search order, segments, listings, and PIP's command string.
 */
package pdp9.pip9;
