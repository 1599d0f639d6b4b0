package org.lintel.takeoff;

import java.util.List;
import java.util.Set;
import org.lintel.geometry.Box;
import org.lintel.geometry.Plane;
import org.lintel.geometry.Shell;
import org.locationtech.jts.geom.Envelope;

/**
 * The neighbouring faces of one or more shells that lie in one plane and look the same way. Treating them as one is
 * what makes overlapping elements count once.
 *
 * @param parts the bounds of each shell's share
 */
record Face(int number, Plane plane, Envelope extent, Set<Shell> shells, List<Box> parts) {}
