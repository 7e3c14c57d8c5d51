/** Host files that appear whole or not at all, and the system's errors in plain words. */
package pdp9.common.output;
