package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lintel.geometry.Facet;
import org.lintel.importer.Rehearsal;
import org.lintel.model.Building;
import org.lintel.model.Exposure;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.InputException;
import org.lintel.review.Reviews;
import org.lintel.takeoff.Takeoff;

/** A rehearsal keeps its faults to itself, so only this would notice that it no longer gets far. */
class RehearsalTest {
    @Test
    void theMockUpIsABuildingThatCanBeMeasuredAndChecked() throws InputException {
        Building mockUp = Rehearsal.mockUp();

        Takeoff.measure(mockUp);

        assertEquals(2 * (3 * 2 * 1.2 + 6 * 3), outerArea(mockUp, SurfaceKind.WINDOW), 0.1);
        // The west end is measured to its glass, which is 0.2 m outside the rooms.
        assertEquals((0.2 + 12 + 0.3) * 6.6, outerArea(mockUp, SurfaceKind.ROOF), 0.01);
        assertFalse(Reviews.check(mockUp, "ca-t24-1998", List.of())
                .assessment()
                .getFindings()
                .isEmpty());
    }

    private static double outerArea(Building building, SurfaceKind kind) {
        return building.getBoundaries().stream()
                .filter(boundary -> boundary.getKind() == kind && boundary.getExposure() == Exposure.OPEN_AIR)
                .flatMap(boundary -> boundary.getFacets().stream())
                .mapToDouble(Facet::area)
                .sum();
    }
}
