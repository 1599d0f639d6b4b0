package org.lintel.markups;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.geometry.Vectors;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Lens;

/** A depth buffer: for each pixel, the nearest of some bodies, how near it is and how it is lit. */
final class Raster {
    static final int NOTHING = -1;

    private static final double NEAR = 0.1;
    private static final double FAR = 1000;
    /** In view coordinates: from over the viewer's left shoulder. */
    private static final Vector3dc LIGHT = new Vector3d(-0.45, 0.65, 0.6).normalize();

    final int width;
    final int height;

    private final List<Body> bodies;
    private final int[] owners;
    private final boolean orthogonal;
    /** Pixels to the metre, one metre from the eye. */
    private final double scale;

    /** Falls with depth, and is linear across the picture of a plane: in perspective, the reciprocal of depth. */
    private final float[] nearness;

    private final byte[] light;

    Raster(List<Body> bodies, Camera camera, int width) {
        this.bodies = bodies;
        this.width = width;
        height = (int) Math.round(width / Camera.ASPECT);
        orthogonal = camera.lens() instanceof Lens.Orthogonal;
        scale = height / camera.lens().heightAt(1);
        owners = new int[width * height];
        nearness = new float[owners.length];
        light = new byte[owners.length];
        Arrays.fill(owners, NOTHING);
        Matrix4d view = camera.view();
        for (int owner = 0; owner < bodies.size(); owner++) {
            draw(bodies.get(owner).mesh(), view, owner);
        }
    }

    int size() {
        return owners.length;
    }

    /** The index of the body at a pixel, or {@link #NOTHING}. */
    int owner(int pixel) {
        return owners[pixel];
    }

    Body body(int pixel) {
        return bodies.get(owners[pixel]);
    }

    /** In metres; infinite where there is nothing. */
    double depth(int pixel) {
        return orthogonal && nearness[pixel] > 0 ? FAR - nearness[pixel] : 1.0 / nearness[pixel];
    }

    /** From 0 to 1. */
    double light(int pixel) {
        return light[pixel] / 127.0;
    }

    /** Whether an outline or a crease runs between this pixel and the next one to the right or below. */
    boolean isEdge(int pixel) {
        return pixel + width < owners.length && (differ(pixel, pixel + 1) || differ(pixel, pixel + width));
    }

    private boolean differ(int first, int second) {
        return owners[first] != owners[second] || Math.abs(light[first] - light[second]) > 12;
    }

    private void draw(Mesh mesh, Matrix4d view, int owner) {
        Vector3d[] points = new Vector3d[mesh.vertexCount()];
        Arrays.setAll(points, vertex -> view.transformPosition(mesh.vertex(vertex)));
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vector3d a = points[mesh.index(triangle, 0)];
            Vector3d b = points[mesh.index(triangle, 1)];
            Vector3d c = points[mesh.index(triangle, 2)];
            if (Math.max(a.z, Math.max(b.z, c.z)) <= -NEAR) {
                fill(a, b, c, owner);
            } else if (Math.min(a.z, Math.min(b.z, c.z)) < -NEAR) {
                List<Vector3dc> part = new Facet(List.of(a, b, c))
                        .clipped(Vectors.UP, -NEAR)
                        .map(Facet::corners)
                        .orElse(List.of());
                for (int i = 2; i < part.size(); i++) {
                    fill(part.get(0), part.get(i - 1), part.get(i), owner);
                }
            }
        }
    }

    private void fill(Vector3dc a, Vector3dc b, Vector3dc c, int owner) {
        Vector3d p = project(a);
        Vector3d q = project(b);
        Vector3d r = project(c);
        int top = (int) Math.max(0, Math.ceil(Math.min(p.y, Math.min(q.y, r.y))));
        int bottom = (int) Math.min(height - 1, Math.floor(Math.max(p.y, Math.max(q.y, r.y))));
        double area = (q.x - p.x) * (r.y - p.y) - (r.x - p.x) * (q.y - p.y);
        if (top > bottom || Math.abs(area) < 1e-9) {
            return;
        }
        double perColumn = ((q.z - p.z) * (r.y - p.y) - (r.z - p.z) * (q.y - p.y)) / area;
        double perRow = ((r.z - p.z) * (q.x - p.x) - (q.z - p.z) * (r.x - p.x)) / area;
        byte lit = lighting(a, b, c);
        double[] span = new double[2];
        for (int y = top; y <= bottom; y++) {
            span[0] = Double.POSITIVE_INFINITY;
            span[1] = Double.NEGATIVE_INFINITY;
            widen(span, p, q, y);
            widen(span, q, r, y);
            widen(span, r, p, y);
            int last = (int) Math.min(width - 1, Math.floor(span[1] + 1e-6));
            double atFirstColumn = p.z + perRow * (y - p.y) - perColumn * p.x;
            for (int x = (int) Math.max(0, Math.ceil(span[0] - 1e-6)); x <= last; x++) {
                float near = (float) (atFirstColumn + perColumn * x);
                int pixel = y * width + x;
                // The first of two faces in one plane keeps it, so that they do not speckle.
                if (near > (orthogonal ? nearness[pixel] + 0.001f : nearness[pixel] * 1.00001f)) {
                    nearness[pixel] = near;
                    owners[pixel] = owner;
                    light[pixel] = lit;
                }
            }
        }
    }

    /** Takes in the point at which an edge crosses a row. */
    private static void widen(double[] span, Vector3d from, Vector3d to, int y) {
        if (from.y != to.y && (from.y - y) * (to.y - y) <= 0) {
            double x = from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
            span[0] = Math.min(span[0], x);
            span[1] = Math.max(span[1], x);
        }
    }

    /** To column, row and nearness. */
    private Vector3d project(Vector3dc point) {
        double near = orthogonal ? FAR + point.z() : -1 / point.z();
        double size = orthogonal ? scale : scale * near;
        return new Vector3d(width / 2.0 + point.x() * size, height / 2.0 - point.y() * size, near);
    }

    /** Meshes are not reliably wound, so a face is lit on the side that is seen. */
    private byte lighting(Vector3dc a, Vector3dc b, Vector3dc c) {
        Vector3d normal = Vectors.between(a, b).cross(Vectors.between(a, c)).normalize();
        double towardsLight = normal.dot(LIGHT) * -Math.signum(orthogonal ? -normal.z : normal.dot(a));
        return (byte) (127 * (1 + towardsLight) / 2);
    }
}
