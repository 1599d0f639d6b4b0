package org.lintel.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lintel.model.Element;
import org.lintel.model.ElementType;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.Storey;
import org.lintel.model.Subject;
import org.lintel.model.Surface;

/** What the reviewer has selected, in whichever view: parts of the building, findings or problems. */
public record Focus(List<? extends EObject> items) {
    public static final Focus NONE = new Focus(List.of());

    public Focus {
        items = items.stream().distinct().toList();
    }

    public static Focus on(EObject item) {
        return new Focus(List.of(item));
    }

    public <T> List<T> all(Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The parts of the building that are selected, or that the selected findings and problems point at. */
    public List<Subject> subjects() {
        List<Subject> subjects = new ArrayList<>(all(Subject.class));
        all(Finding.class).forEach(finding -> subjects.addAll(Marks.shown(finding)));
        for (Problem problem : all(Problem.class)) {
            Element element = problem.getElement();
            if (element != null) {
                subjects.add(element);
            }
        }
        return subjects.stream().distinct().toList();
    }

    /** The elements among the subjects. A storey or a type stands for all that is in it. */
    public List<Element> elements() {
        return subjects().stream().flatMap(Focus::behind).distinct().toList();
    }

    private static Stream<Element> behind(Subject subject) {
        if (subject instanceof Storey storey) {
            return storey.getElements().stream();
        }
        if (subject instanceof ElementType type) {
            return type.getElements().stream();
        }
        if (subject instanceof Surface surface) {
            return Stream.of(surface.getBoundary().getElement());
        }
        return subject instanceof Element element ? Stream.of(element) : Stream.empty();
    }

    /** The same selection after another check of the same building, which replaces every finding and problem. */
    public Focus carriedTo(Outcome outcome) {
        Set<String> ids = all(Finding.class).stream().map(Finding::getId).collect(Collectors.toSet());
        List<EObject> carried = new ArrayList<>(all(Subject.class));
        outcome.assessment().getFindings().stream()
                .filter(finding -> ids.contains(finding.getId()))
                .forEach(carried::add);
        return new Focus(carried);
    }
}
