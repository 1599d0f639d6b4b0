/**
 * Reads IFC files with IfcOpenShell and hands back immutable records, in IFC's own terms.
 *
 * <p>Placements, meshes and layer thicknesses are in metres. Property values stay as exported, with their measure
 * type and unit. Text that is unset is empty, never null. Products refer to each other by their number in the file,
 * because GlobalIds can be missing or repeated.
 */
package org.lintel.ifc;
