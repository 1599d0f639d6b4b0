package org.lintel.takeoff;

import org.joml.Vector3dc;
import org.lintel.geometry.Shell;
import org.lintel.model.Space;

/**
 * One shell of a space.
 *
 * @param heart a point far from its walls at standing height, which is indoors even if the shell overshoots them
 */
record Room(Space space, Shell shell, Vector3dc heart) {}
