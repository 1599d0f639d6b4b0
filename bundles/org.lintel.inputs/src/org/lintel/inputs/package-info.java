/**
 * Inputs files: what a reviewer knows and the model does not, as CSV or XLSX.
 *
 * <p>A file is read as people save it, in any common encoding, delimiter and column order. What could be read in two
 * ways is refused, with its row and column. The inputs that a check still lacks are written in the same format.
 */
package org.lintel.inputs;
