package org.lintel.ui.graphics.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.ToolItem;
import org.lintel.markups.Body;
import org.lintel.markups.PlanViews;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.Roof;
import org.lintel.model.Skylight;
import org.lintel.model.Storey;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.markup.Visibility;
import org.lintel.model.values.Settings;
import org.lintel.plan.Plan;
import org.lintel.ui.graphics.Bar;
import org.lintel.ui.graphics.Elements;
import org.lintel.ui.graphics.Legend;
import org.lintel.ui.labels.Words;
import org.lintel.ui.markups.MarkupEditor;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.SessionListener;
import org.lintel.ui.viewers.Background;
import org.lintel.units.UValue;

/** Keeps the 3D picture in step with the review, the selection and the view's controls. */
final class Director implements SessionListener {
    private static final List<Legend.Key> WAITING = List.of(new Legend.Key("Drawing…", null));

    private final Session session;
    private final Viewport viewport;
    private final Navigator navigator;
    private final Bar bar;
    private final Legend legend;
    private final Combo colourings;
    private final Combo storeys;
    private final ToolItem isolate;
    private final ToolItem ghost;
    private final Background packing;
    private final Background colouring;
    private final Background cutting;
    private final Background looking;

    private Outcome outcome;
    private Lookout lookout;
    private Optional<Batch> elements = Optional.empty();
    private Optional<Skin> skin = Optional.empty();
    private Optional<Cut> cut = Optional.empty();
    private Set<Element> selected = Set.of();
    private Set<Element> isolated = Set.of();
    private Set<Element> covering = Set.of();
    private Set<String> findings = Set.of();
    /** Chosen before there was a picture to turn. */
    private Optional<Viewpoint> awaited = Optional.empty();

    Director(Session session, Viewport viewport, Bar bar, Legend legend) {
        this.session = session;
        this.viewport = viewport;
        this.bar = bar;
        this.legend = legend;
        navigator = new Navigator(viewport, this::picked, element -> Elements.toolTip(element, outcome));
        colourings = bar.list("Colour by", this::colouringChosen);
        colourings.setItems(
                Arrays.stream(Colouring.values()).map(Colouring::label).toArray(String[]::new));
        colourings.select(0);
        storeys = bar.list("Cut through a storey", this::cutChosen);
        bar.button("fit", "Show everything (Home)", SWT.PUSH, this::showEverything);
        bar.button("zoom", "Zoom to the selection (F)", SWT.PUSH, navigator::showSelection);
        isolate = bar.button("isolate", "Isolate the selection", SWT.CHECK, this::isolateChosen);
        ghost = bar.button("ghost", "Ghost all but the selection", SWT.CHECK, this::restage);
        bar.button(
                "new-markup",
                "Mark up this view",
                SWT.PUSH,
                () -> MarkupEditor.create(viewport.canvas().getShell(), viewpoint()));
        bar.setEnabled(false);
        packing = new Background("Preparing the 3D view", viewport.canvas());
        colouring = new Background("Colouring the envelope", viewport.canvas());
        cutting = new Background("Cutting through the storey", viewport.canvas());
        looking = new Background("Finding a viewpoint", viewport.canvas());
    }

    @Override
    public void outcomeChanged(Outcome next, boolean newBuilding) {
        outcome = next;
        if (newBuilding) {
            open(next.building());
        }
        recolour(() -> {});
    }

    /** A new check repeats the focus, which must not move the camera. */
    @Override
    public void focusChanged(Focus focus) {
        Set<Element> now = Elements.in(focus);
        Set<String> ids = focus.all(Finding.class).stream().map(Finding::getId).collect(Collectors.toSet());
        boolean same = now.equals(selected) && findings.containsAll(ids);
        findings = ids;
        if (same) {
            restage();
            return;
        }
        selected = now;
        isolated = isolate.getSelection() ? now : Set.of();
        covering = Set.of();
        looking.cancel();
        if (cut.isPresent()) {
            cutToSelection();
        }
        restage();
        if (!now.isEmpty() && (!ids.isEmpty() || !focus.all(Problem.class).isEmpty())) {
            flyToSelection();
        } else if (!isolated.isEmpty()) {
            navigator.showSelection();
        }
    }

    @Override
    public void viewpointChosen(Viewpoint view) {
        if (view.isPlan()) {
            return;
        }
        awaited = Optional.of(view).filter(any -> elements.isEmpty());
        if (awaited.isPresent()) {
            return;
        }
        Building building = outcome.building();
        Visibility visibility = view.visibility();
        Predicate<Element> shown = visibility.shown();
        Set<Element> exceptions = building.getElements().stream()
                .filter(element -> shown.test(element) != visibility.byDefault())
                .collect(Collectors.toSet());
        covering = visibility.byDefault() ? exceptions : Set.of();
        isolated = visibility.byDefault() ? Set.of() : exceptions;
        isolate.setSelection(!isolated.isEmpty());
        looking.cancel();
        storeys.select(PlanViews.storey(building, view)
                        .map(building.getStoreys()::indexOf)
                        .orElse(-1)
                + 1);
        recut(view.camera() == null ? this::flyToSelection : () -> navigator.show(PlanViews.camera(building, view)));
    }

    @Override
    public Optional<Viewpoint> viewpoint() {
        return elements.map(drawn -> Viewpoint.of(
                UUID.randomUUID().toString(),
                viewport.orbit().camera().moved(PlanViews.origin(outcome.building())),
                cut.map(made -> made.plan().storey().getGuid()).orElse(null),
                emphasis().visibility()));
    }

    private void open(Building building) {
        awaited = Optional.empty();
        List.of(cutting, looking, colouring).forEach(Background::cancel);
        elements = Optional.empty();
        skin = Optional.empty();
        cut = Optional.empty();
        lookout = new Lookout(building);
        isolate.setSelection(false);
        storeys.setItems(Stream.concat(
                        Stream.of("Whole building"),
                        building.getStoreys().stream().map(Words::name))
                .toArray(String[]::new));
        storeys.select(0);
        bar.setEnabled(true);
        packing.run(() -> Batch.of(building), batch -> {
            elements = Optional.of(batch);
            restage();
            navigator.start();
            recolour(navigator::refit);
            if (awaited.isPresent()) {
                viewpointChosen(awaited.get());
            } else if (findings.isEmpty() || selected.isEmpty()) {
                looking.run(lookout::survey, scene -> {});
            } else {
                flyToSelection();
            }
        });
    }

    private void picked(Optional<Element> element, boolean adding) {
        Focus focus = Elements.clicked(session.focus(), element, adding);
        looking.cancel();
        selected = Elements.in(focus);
        findings = Set.of();
        // What was cleared away stays so while the reviewer picks among what it hid.
        covering = element.isEmpty() ? Set.of() : covering;
        restage();
        session.setFocus(focus, this);
    }

    private void flyToSelection() {
        Set<Element> subject = selected;
        Lookout asked = lookout;
        looking.run(() -> asked.on(subject), viewpoint -> {
            covering = cut.isPresent()
                    ? Set.of()
                    : viewpoint.hidden().stream().map(Body::element).collect(Collectors.toSet());
            restage();
            Orbit side = Orbit.FIRST.looking(viewpoint.camera().direction());
            navigator.showSelection(cut.isPresent() ? side.fromAbove() : side);
        });
    }

    /** The cut moves to the selection's storey, and is given up for a selection that no one cut shows. */
    private void cutToSelection() {
        List<Storey> homes = selected.stream()
                .flatMap(element -> Plan.storeyOf(element).stream())
                .distinct()
                .toList();
        boolean overhead =
                selected.stream().anyMatch(element -> element instanceof Roof || element instanceof Skylight);
        int wanted =
                homes.size() == 1 && !overhead ? outcome.building().getStoreys().indexOf(homes.get(0)) + 1 : 0;
        if (!selected.isEmpty() && wanted != storeys.getSelectionIndex()) {
            storeys.select(wanted);
            recut(() -> {
                if (findings.isEmpty()) {
                    navigator.refit();
                } else {
                    flyToSelection();
                }
            });
        }
    }

    private void cutChosen() {
        covering = Set.of();
        recut(() -> navigator.showAll(cut.isPresent() ? viewport.orbit().fromAbove() : viewport.orbit()));
    }

    private void recut(Runnable then) {
        Building building = outcome.building();
        int index = storeys.getSelectionIndex() - 1;
        cutting.run(
                () -> index < 0
                        ? Optional.<Cut>empty()
                        : Optional.of(Cut.of(building, building.getStoreys().get(index))),
                made -> {
                    cut = made;
                    restage();
                    then.run();
                });
    }

    private void isolateChosen() {
        isolated = isolate.getSelection() ? selected : Set.of();
        restage();
        navigator.showAll();
    }

    private void showEverything() {
        covering = Set.of();
        restage();
        navigator.showAll();
    }

    private Colouring chosen() {
        return Colouring.values()[colourings.getSelectionIndex()];
    }

    private void colouringChosen() {
        legend.show(WAITING, outcome);
        recolour(navigator::refit);
    }

    private void recolour(Runnable then) {
        Outcome checked = outcome;
        Colouring wanted = chosen();
        Optional<Skin> before = skin;
        if (wanted == Colouring.VERDICT) {
            colouring.cancel();
            legend.show(elements.isPresent() ? Legend.VERDICTS : WAITING, checked);
            restage();
            then.run();
            return;
        }
        colouring.run(() -> Skin.of(checked, wanted, before), made -> {
            skin = Optional.of(made);
            List<Legend.Key> keys = new ArrayList<>(made.legend());
            if (keys.isEmpty()) {
                keys.add(new Legend.Key("No envelope was found.", null));
            } else if (wanted == Colouring.U_VALUE) {
                keys.add(
                        0, new Legend.Key(UValue.DIMENSION.unit(checked.units()).symbol(), null));
            }
            legend.show(keys, checked);
            restage();
            then.run();
        });
    }

    private Emphasis emphasis() {
        boolean onFinding = !findings.isEmpty() && !selected.isEmpty();
        return new Emphasis(selected, isolated, covering, ghost.getSelection(), onFinding);
    }

    private void restage() {
        if (elements.isEmpty()) {
            viewport.show(new Stage(), Optional.empty());
            return;
        }
        Staging staging = new Staging(outcome.marks(), emphasis(), cut);
        Stage stage = skin.filter(made -> chosen() != Colouring.VERDICT)
                .map(made -> staging.bySurface(elements.get(), made))
                .orElseGet(() -> staging.byVerdict(elements.get()));
        viewport.show(stage, outcome.design().setting(Settings.TRUE_NORTH).optional());
    }
}
