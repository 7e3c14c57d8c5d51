/**
 * The two passes, and the only package that knows that there are two. {@code FirstPass} and {@code
 * SecondPass} are the whole difference between them; {@code ProgramReader} puts the other stages
 * together for either; {@code TwoPassAssembly} runs one after the other.
 */
package pdp9.macro9.internal.pass;
