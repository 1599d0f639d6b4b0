package org.lintel.importer.values;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lintel.model.Element;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;

/** Gathers what is said about elements into one problem for each type and sentence. */
final class Remarks {
    private record Topic(String kind, String type, String sentence) {}

    private final Map<Topic, Set<Element>> topics = new LinkedHashMap<>();

    void add(Element element, String sentence) {
        String kind =
                element.eClass().getName().replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        String type = element.getType() == null ? null : element.getType().getName();
        topics.computeIfAbsent(new Topic(kind, type, sentence), key -> new LinkedHashSet<>())
                .add(element);
    }

    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        topics.forEach((topic, elements) -> {
            Element first = elements.iterator().next();
            String subject = elements.size() == 1
                    ? "The " + topic.kind() + (topic.type() == null ? " '" + first.getName() + "'" : "")
                    : elements.size() + " " + topic.kind() + "s";
            Problem problem = ModelFactory.eINSTANCE.createProblem();
            problem.setElement(first);
            problem.setMessage(subject + (topic.type() == null ? "" : " of type '" + topic.type() + "'") + ": "
                    + topic.sentence());
            problems.add(problem);
        });
        return problems;
    }
}
