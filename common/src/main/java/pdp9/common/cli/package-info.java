/**
 * What every command shares: options, help, {@code @FILE}, streams, messages and exit statuses. A
 * tool describes itself with a Usage and works through a Console.
 */
package pdp9.common.cli;
