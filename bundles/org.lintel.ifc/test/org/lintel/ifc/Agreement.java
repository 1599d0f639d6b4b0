package org.lintel.ifc;

import java.util.stream.IntStream;
import org.lintel.geometry.Box;
import org.lintel.geometry.Mesh;

/**
 * How far a shape is from the reference.
 *
 * @param volume as a share of the reference's
 * @param area likewise
 * @param bounds in metres
 */
record Agreement(double volume, double area, double bounds) {
    /** The volume of a sheet is judged as if it had this depth, in metres, behind each face. */
    private static final double THIN = 0.02;

    static Agreement of(Mesh mesh, Mesh reference) {
        Box own = mesh.bounds();
        Box other = reference.bounds();
        return new Agreement(
                // The kernel leaves a mirrored shape inside out.
                Math.abs(Math.abs(mesh.signedVolume()) - Math.abs(reference.signedVolume()))
                        / Math.max(THIN * area(reference), Math.abs(reference.signedVolume())),
                Math.abs(area(mesh) / area(reference) - 1),
                own.centre().distance(other.centre()) + own.size().distance(other.size()) / 2);
    }

    boolean isClose() {
        return volume < 0.001 && area < 0.001 && isInPlace();
    }

    boolean isInPlace() {
        return bounds < 0.001;
    }

    private static double area(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(i -> mesh.areaVector(i).length())
                .sum();
    }
}
