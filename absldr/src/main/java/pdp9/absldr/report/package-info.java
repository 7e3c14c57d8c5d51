/** Text about a run: how it ended, its trace, its profile and its core. Nothing here prints. */
package pdp9.absldr.report;
