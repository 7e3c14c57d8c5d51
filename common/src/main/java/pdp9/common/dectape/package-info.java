/**
 * The file structure of ADSS and DOS-15 on a DECtape, in memory: directory, bit maps, chains of
 * blocks and data modes, and the search for damage and lost files.
 */
package pdp9.common.dectape;
