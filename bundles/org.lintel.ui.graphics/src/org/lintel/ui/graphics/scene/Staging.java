package org.lintel.ui.graphics.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Fixture;
import org.lintel.model.Opening;
import org.lintel.model.Space;
import org.lintel.model.Terrain;
import org.lintel.model.Verdict;
import org.lintel.plan.Fill;
import org.lintel.plan.Plan;
import org.lintel.ui.graphics.Elements;
import org.lintel.ui.graphics.scene.Look.Style;
import org.lintel.ui.session.Marks;

/** Decides which pieces are on view and how each looks. */
final class Staging {
    private static final double WHOLE = Double.POSITIVE_INFINITY;

    private final Stage stage = new Stage();
    private final Marks marks;
    private final Emphasis emphasis;
    private final Optional<Cut> cut;
    private final double top;

    Staging(Marks marks, Emphasis emphasis, Optional<Cut> cut) {
        this.marks = marks;
        this.emphasis = emphasis;
        this.cut = cut;
        top = cut.map(Cut::height).orElse(WHOLE);
    }

    Stage byVerdict(Batch elements) {
        elements.pieces.forEach(piece -> addElement(elements, piece, Elements.fill(piece.element(), marks)));
        cut.map(Cut::faces).ifPresent(faces -> faces.pieces.forEach(piece -> addCutFace(faces, piece)));
        return stage;
    }

    /** The envelope alone, and whatever else is selected. */
    Stage bySurface(Batch elements, Skin skin) {
        Set<Element> enveloping = new HashSet<>();
        for (Batch.Piece piece : skin.batch().pieces) {
            Boundary boundary = skin.surfaces().get(piece.number()).getBoundary();
            List<Element> layers = boundary.isStrip() ? List.of() : boundary.getLayers();
            Element owner = layers.stream()
                    .filter(emphasis.selected()::contains)
                    .findFirst()
                    .orElse(piece.element());
            enveloping.add(owner);
            add(skin.batch(), piece, owner, skin.keys().get(piece.number()).fill(), Style.SOLID, top);
        }
        elements.pieces.stream()
                .filter(piece -> emphasis.selected().contains(piece.element()) && !enveloping.contains(piece.element()))
                .forEach(piece -> addElement(elements, piece, Fill.SOLID));
        return stage;
    }

    private void addElement(Batch batch, Batch.Piece piece, Fill fill) {
        Element element = piece.element();
        boolean chosen =
                emphasis.selected().contains(element) || emphasis.isolated().contains(element);
        boolean showsThrough = fill.equals(Fill.of(Verdict.FAIL)) && !emphasis.onFinding();
        boolean inCutStorey = isInCutStorey(element);

        if (element instanceof Fixture) {
            boolean stressed = chosen || showsThrough && (cut.isEmpty() || inCutStorey);
            // Lights hang above the cut of the storey that they serve.
            add(batch, piece, element, fill, stressed ? Style.BEACON : Style.SOLID, inCutStorey ? WHOLE : top);
        } else if (element instanceof Space || element instanceof Opening || element instanceof Terrain) {
            // A cut shows a room by its floor.
            if (chosen || showsThrough && cut.isEmpty()) {
                add(batch, piece, element, fill, Style.VOLUME, top);
            }
        } else {
            add(batch, piece, element, fill, Style.SOLID, top);
        }
    }

    private boolean isInCutStorey(Element element) {
        return cut.isPresent()
                && Plan.storeyOf(element).equals(cut.map(at -> at.plan().storey()));
    }

    private void addCutFace(Batch batch, Batch.Piece piece) {
        Element element = piece.element();
        Fill fill = Elements.fill(element, marks);
        add(
                batch,
                piece,
                element,
                element instanceof Space ? fill.towards(0xFFFFFF, 0.5) : fill.towards(0, 0.25),
                Style.SOLID,
                WHOLE);
    }

    private void add(Batch batch, Batch.Piece piece, Element owner, Fill fill, Style style, double limit) {
        boolean selected = emphasis.selected().contains(owner);
        boolean cutAway = piece.mesh().bounds().minZ() >= limit;
        if (!emphasis.shows(owner) || cutAway && !(selected && isInCutStorey(owner))) {
            return;
        }
        if (!emphasis.ghosts(owner)) {
            stage.add(batch, piece, new Look(fill, style, selected, cutAway ? WHOLE : limit));
        } else if (style == Style.SOLID) {
            stage.add(batch, piece, new Look(Fill.SOLID, Style.GHOST, false, limit));
        }
    }
}
