package org.lintel.geometry;

/** The stretch of a ray round its origin that crosses no surface, as far as shells have been tried. */
public final class Gap {
    final Ray ray;
    double from;
    double to;

    public Gap(Ray ray) {
        this.ray = ray;
        from = ray.from();
        to = ray.to();
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    /** @param distance NaN changes nothing */
    void endAt(double distance) {
        if (distance >= 0 && distance < to) {
            to = distance;
        } else if (distance < 0 && distance > from) {
            from = distance;
        }
    }
}
