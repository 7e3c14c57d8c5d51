/**
 * Moves files from one place to another. A transfer reads every source, gathers the damage of them
 * all, and only then writes, so that a job which is refused changes nothing.
 */
package pdp9.pip9.internal.transfer;
