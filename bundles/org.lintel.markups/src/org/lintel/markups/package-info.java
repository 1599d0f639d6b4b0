/**
 * Markups: the failures of a check, one for each rule and type, and their export as BCF 2.1.
 *
 * <p>Snapshots are drawn in software from the elements' bodies, so no display is needed. Cameras are worked out in the
 * building's own coordinates and written in world coordinates, in metres with Z up.
 */
package org.lintel.markups;
