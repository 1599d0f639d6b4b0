/**
 * Markups: those made for the failures of a check, and the pictures of their viewpoints.
 *
 * <p>Pictures are drawn in software from the elements' bodies, so no display is needed. Cameras are worked out in the
 * building's own coordinates and kept in world coordinates, in metres with Z up.
 */
package org.lintel.markups;
