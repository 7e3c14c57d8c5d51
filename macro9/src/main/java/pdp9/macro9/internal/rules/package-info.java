/**
 * What is fixed before any source is read: the dialect, the caller's settings and the limits. Every
 * later stage asks here, and none knows a dialect by its name.
 */
package pdp9.macro9.internal.rules;
