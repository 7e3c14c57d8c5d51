/**
 * The inside of the assembler. Nothing here is API: a class is public only so that a later stage
 * can reach it. Each package uses only those before it:
 *
 * <p>{@code rules}, {@code source}, {@code diagnostic}, {@code macro}, {@code input}, {@code
 * symbol}, {@code expression}, {@code statement}, {@code directive}, {@code check}, {@code output},
 * {@code pass}.
 */
package pdp9.macro9.internal;
