/** Meshes, planes and polygons in space. Coordinates are metres, with Z up; no type here knows about buildings. */
package org.lintel.geometry;
