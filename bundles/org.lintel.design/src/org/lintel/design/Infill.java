package org.lintel.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.geometry.Facet;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.SurfaceKinds;

/** The wall or roof that takes the place of glass. */
final class Infill {
    private Infill() {}

    /**
     * The glass's boundary, made of the wall that holds it; for a curtain wall, of the building's largest.
     *
     * @param exposed the boundaries of the envelope
     */
    static Optional<Boundary> of(Boundary glass, List<Boundary> exposed) {
        SurfaceKind kind = SurfaceKinds.bySlope(glass.getNormal());
        Element host = glass.getElement() instanceof Filling filling && filling.getOpening() != null
                ? filling.getOpening().getHost()
                : null;
        return exposed.stream()
                .filter(other ->
                        other.getKind() == kind && !other.isStrip() && other.getExposure() == glass.getExposure())
                .max(Comparator.comparing((Boundary other) -> other.getLayers().contains(host))
                        .thenComparingDouble(other -> other.getFacets().stream()
                                .mapToDouble(Facet::area)
                                .sum()))
                .map(opaque -> {
                    Boundary infill = EcoreUtil.copy(glass);
                    infill.setKind(kind);
                    infill.setElement(opaque.getElement());
                    infill.getLayers().clear();
                    infill.getLayers().addAll(opaque.getLayers());
                    return infill;
                });
    }
}
