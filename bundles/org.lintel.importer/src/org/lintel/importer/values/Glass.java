package org.lintel.importer.values;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.lintel.geometry.Mesh;
import org.lintel.ifc.IfcLayer;
import org.lintel.model.Door;
import org.lintel.model.Panel;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** How much of a door or a curtain-wall panel is glass. */
final class Glass {
    private static final Ratio ALL = Ratio.FRACTION.of(1);
    private static final double SEE_THROUGH = 0.1;

    private final Vocabulary<Hint> hints;
    /** ArchiCAD can write square metres in GlazingAreaFraction. One above 1 shows that the smaller ones are areas too. */
    private final boolean fractionsAreAreas;

    Glass(Vocabulary<Hint> hints, List<Exported> file) {
        this.hints = hints;
        fractionsAreAreas = file.stream()
                .flatMap(each -> each.statements(Inputs.GLAZED_FRACTION).stream())
                .anyMatch(each ->
                        !each.mapping().deliberate() && each.property().number().orElse(0) > 1.001);
    }

    void settle(Exported subject) {
        if (subject.element() instanceof Door && subject.isOpen(Inputs.GLAZED_FRACTION)) {
            door(subject);
        } else if (subject.element() instanceof Panel && subject.isOpen(Inputs.GLAZED_FRACTION)) {
            panel(subject).ifPresent(value -> subject.state(Inputs.GLAZED_FRACTION, value));
        }
    }

    private Optional<Value.Known<Ratio>> panel(Exported subject) {
        Set<Hint> named = hints.meanings(subject.names());
        List<IfcLayer> materials = subject.materials();
        if (named.contains(Hint.SPANDREL) || materials.stream().anyMatch(each -> is(each, Hint.SPANDREL))) {
            return assumed(Ratio.ZERO, "Panels named as spandrels are opaque.");
        }
        if (named.contains(Hint.GLASS) || named.contains(Hint.ALL_GLASS) || showsGlass(subject)) {
            return assumed(ALL, "Panels that are named as glass, made of it or drawn transparent are glazing.");
        }
        if (!materials.isEmpty() && materials.stream().allMatch(each -> is(each, Hint.OPAQUE))) {
            return assumed(Ratio.ZERO, "Panels made only of opaque materials are opaque.");
        }
        if (subject.fact(Inputs.SHGC)
                .or(() -> subject.fact(Inputs.VT))
                .filter(each -> each.value().base() > 0)
                .isPresent()) {
            return assumed(ALL, "Panels that let sun or light through are glazing.");
        }
        return named.contains(Hint.OPAQUE)
                ? assumed(Ratio.ZERO, "Panels named after an opaque material are opaque.")
                : Optional.empty();
    }

    private void door(Exported subject) {
        Optional<Value.Known<Ratio>> stated;
        try {
            stated = statedShare(subject);
        } catch (InputException e) {
            subject.withhold(Inputs.GLAZED_FRACTION, e.getMessage());
            return;
        }
        Set<Hint> named = hints.meanings(subject.names());
        boolean hasGlass = named.contains(Hint.GLASS) || showsGlass(subject);
        if (stated.isPresent() && stated.get().value().base() > 0) {
            subject.state(Inputs.GLAZED_FRACTION, stated.get());
        } else if (named.contains(Hint.ALL_GLASS)) {
            subject.state(Inputs.GLAZED_FRACTION, Value.assumed(ALL, "Doors named as fully glazed are all glass."));
        } else if (hasGlass && !Boolean.FALSE.equals(subject.element().getStatedExternal())) {
            subject.remark(
                    "There seems to be glass in it, but the model does not say how much; enter glazed-fraction.");
        } else if (!hasGlass) {
            stated.ifPresent(none -> subject.state(Inputs.GLAZED_FRACTION, none));
        }
    }

    private Optional<Value.Known<Ratio>> statedShare(Exported subject) throws InputException {
        for (Statement statement : subject.statements(Inputs.GLAZED_FRACTION)) {
            OptionalDouble number = statement.property().number();
            if (number.isPresent() && number.getAsDouble() >= 0) {
                double stated = number.getAsDouble();
                return Optional.of(
                        fractionsAreAreas && stated > 0
                                ? shareOfDoor(subject, statement, Area.SQUARE_METRES.of(stated))
                                : statement.known(Ratio.FRACTION.of(stated).min(ALL)));
            }
        }
        return Optional.empty();
    }

    private static Value.Known<Ratio> shareOfDoor(Exported subject, Statement statement, Area glass)
            throws InputException {
        String area = statement.where() + " holds an area, " + glass.format(UnitSystem.SI);
        Door door = (Door) subject.element();
        Mesh shape = door.getOpening() == null || door.getOpening().getBody() == null
                ? door.getBody()
                : door.getOpening().getBody();
        if (shape == null) {
            throw new InputException(area + ", and the door has no shape to compare it with.");
        }
        Ratio share = glass.over(elevation(shape));
        if (!share.isAtMost(ALL)) {
            throw new InputException(area + ", that is larger than the door.");
        }
        return statement.known(share).assuming(area + "; it is divided by that of the door.");
    }

    /** Its height times the longer side of the smallest rectangle round its plan. */
    private static Area elevation(Mesh shape) {
        Coordinate[] plan = IntStream.range(0, shape.vertexCount())
                .mapToObj(shape::vertex)
                .map(point -> new Coordinate(point.x, point.y))
                .toArray(Coordinate[]::new);
        Coordinate[] corners = MinimumAreaRectangle.getMinimumRectangle(
                        new GeometryFactory().createMultiPointFromCoords(plan))
                .getCoordinates();
        double width = IntStream.range(1, corners.length)
                .mapToDouble(i -> corners[i].distance(corners[i - 1]))
                .max()
                .orElse(0);
        return Area.SQUARE_METRES.of(width * shape.bounds().size().z);
    }

    private boolean showsGlass(Exported subject) {
        return subject.product().transparency().orElse(0) > SEE_THROUGH
                || subject.materials().stream()
                        .anyMatch(each -> is(each, Hint.GLASS)
                                || each.transparency().orElse(0) > SEE_THROUGH && !is(each, Hint.AIR));
    }

    private boolean is(IfcLayer material, Hint hint) {
        return hints.meanings(material.material()).contains(hint);
    }

    private static Optional<Value.Known<Ratio>> assumed(Ratio share, String why) {
        return Optional.of(Value.assumed(share, why));
    }
}
