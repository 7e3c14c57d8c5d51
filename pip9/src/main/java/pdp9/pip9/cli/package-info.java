/**
 * pip9's commands. Each checks its call and hands the work to the packages under {@code internal}.
 */
package pdp9.pip9.cli;
