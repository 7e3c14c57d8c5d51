/**
 * Errors and warnings as values, and how they are shown. A reader gives what it finds wrong to a
 * Faults, which stops at the first error or collects them all.
 */
package pdp9.common.diagnostic;
