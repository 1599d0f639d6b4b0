package org.lintel.markups;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Markup;
import org.lintel.model.Storey;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.markup.Visibility;
import org.lintel.plan.Plan;

/** The pictures of markups on one building. They are drawn in software, on any thread. */
public final class Pictures {
    /** The colour of what a markup is about, as 0xRRGGBB. */
    public static final int HIGHLIGHT = 0xE5392E;

    private final Building building;
    private final Map<String, Element> elements = new HashMap<>();
    private final Map<Storey, Plan> plans = new HashMap<>();
    private Scene scene;

    public Pictures(Building building) {
        this.building = building;
        building.getElements().forEach(element -> elements.putIfAbsent(element.getGuid(), element));
    }

    public Building building() {
        return building;
    }

    /** A picture of one of a markup's viewpoints, with its drawings. */
    public byte[] png(Markup markup, Viewpoint view) throws IOException {
        BufferedImage plain = plain(markup, view);
        return Images.png(view.drawings().isEmpty() ? plain : drawnOn(plain, view.drawings()));
    }

    /** The picture without its drawings. */
    public BufferedImage plain(Markup markup, Viewpoint view) {
        return Optional.ofNullable(view.snapshot())
                .flatMap(Images::read)
                .orElseGet(() -> rendered(markup, settled(markup, view)));
    }

    /** The viewpoint with a camera: its own, or else one on the side from which its elements are best seen. */
    public Viewpoint settled(Markup markup, Viewpoint view) {
        if (view.camera() != null) {
            return view;
        }
        Sight sight = Sight.on(subject(markup, view), scene());
        List<String> hidden = sight.hidden().stream()
                .map(body -> body.element().getGuid())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return view.from(
                sight.camera().moved(PlanViews.origin(building)),
                view.visibility().equals(Visibility.ALL) ? new Visibility(true, hidden) : view.visibility());
    }

    /** What a viewpoint selects, as far as the building has it. */
    public List<Element> subject(Markup markup, Viewpoint view) {
        return (view.selected().isEmpty() ? Markups.globalIds(markup) : view.selected())
                .stream().map(elements::get).filter(Objects::nonNull).toList();
    }

    public Optional<Element> element(String globalId) {
        return Optional.ofNullable(elements.get(globalId));
    }

    public synchronized Plan plan(Storey storey) {
        return plans.computeIfAbsent(storey, key -> Plan.of(building, key));
    }

    private synchronized Scene scene() {
        if (scene == null) {
            scene = new Scene(building);
        }
        return scene;
    }

    private BufferedImage rendered(Markup markup, Viewpoint view) {
        List<Element> subject = subject(markup, view);
        Optional<Plan> plan = PlanViews.storey(building, view).map(this::plan);
        if (view.isPlan() && plan.isPresent()) {
            Set<Element> withParts =
                    subject.stream().flatMap(Pictures::withParts).collect(Collectors.toSet());
            return new PlanSnapshot(plan.get(), PlanViews.extent(building, view), withParts).image();
        }
        Sight sight = Sight.from(PlanViews.camera(building, view), subject, view.visibility(), scene());
        return Snapshot.of(plan.map(Plan::cut).map(sight::below).orElse(sight));
    }

    private static Stream<Element> withParts(Element element) {
        return Stream.concat(Stream.of(element), element.getParts().stream().flatMap(Pictures::withParts));
    }

    private static BufferedImage drawnOn(BufferedImage plain, List<Drawing> drawings) {
        BufferedImage image = Images.blank(plain.getWidth(), plain.getHeight());
        Graphics2D brush = Images.brush(image);
        brush.drawImage(plain, 0, 0, null);
        for (Drawing drawing : drawings) {
            for (Ink ink : Ink.of(drawing, image.getWidth(), image.getHeight())) {
                brush.setColor(new Color(ink.colour()));
                brush.fill(ink.outline());
            }
        }
        brush.dispose();
        return image;
    }
}
