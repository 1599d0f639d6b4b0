package org.lintel.model.markup;

import org.lintel.units.Angle;
import org.lintel.units.Length;

/** How much a camera takes in, from the top of its picture to the bottom. */
public sealed interface Lens {
    record Perspective(Angle fieldOfView) implements Lens {
        @Override
        public double heightAt(double depth) {
            return 2 * depth * Math.tan(Math.toRadians(fieldOfView.in(Angle.DEGREES) / 2));
        }
    }

    record Orthogonal(Length height) implements Lens {
        @Override
        public double heightAt(double depth) {
            return height.in(Length.METRES);
        }
    }

    /** The height of the picture this far in front of the eye, both in metres. */
    double heightAt(double depth);
}
