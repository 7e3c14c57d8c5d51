/**
 * The pseudo-ops of chapter 3, a class for each group. Each names its own pseudo-ops, reads their
 * operands and acts through the parts that it is handed.
 */
package pdp9.macro9.internal.directive;
