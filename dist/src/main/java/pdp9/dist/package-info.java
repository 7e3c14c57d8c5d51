/**
 * What the archive needs besides the tools: its manual pages and completions, made at build time,
 * and the rehearsal from which a launcher makes its class-data archive.
 */
package pdp9.dist;
