package org.lintel.ifc;

import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;

/**
 * The body of a product, in world coordinates. Its representation items share no vertex.
 *
 * @param fault why the body is missing or incomplete; empty when it is whole, or its openings leave nothing of it
 */
public record IfcShape(int product, Mesh mesh, Box bounds, String fault) {
    public static IfcShape failed(int product, String fault) {
        return new IfcShape(product, Mesh.EMPTY, Box.EMPTY, fault);
    }
}
