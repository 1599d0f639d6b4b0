package org.lintel.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lintel.geometry.Box;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Verdict;
import org.lintel.model.revision.Baseline;
import org.lintel.model.revision.Landmark;
import org.lintel.model.revision.PastFinding;
import org.lintel.model.revision.PastFinding.Provision;
import org.lintel.model.revision.PastTopic;
import org.lintel.model.values.InputException;

/** Writes and reads a check on record. The findings are listed under their rules. */
final class BaselineFields {

    private static final int SIDES = 6;

    private BaselineFields() {}

    static void write(ObjectNode node, Baseline baseline) {
        baseline.models().forEach(node.putArray("models")::add);

        ArrayNode rules = node.putArray("rules");
        Map<Provision, ArrayNode> lists = new HashMap<>();
        for (PastFinding finding : baseline.findings()) {
            ArrayNode list = lists.computeIfAbsent(
                    finding.rule(),
                    rule -> rules.addObject()
                            .put("id", rule.id())
                            .put("title", rule.title())
                            .put("clause", rule.clause())
                            .put("system", rule.system().getLiteral())
                            .putArray("findings"));
            write(list.addObject(), finding);
        }
        ArrayNode topics = node.putArray("topics");
        for (PastTopic topic : baseline.topics()) {
            ObjectNode fields = topics.addObject()
                    .put("guid", topic.guid())
                    .put("own", topic.own())
                    .put("title", topic.title())
                    .put("description", topic.description());
            topic.findings().forEach(fields.putArray("findings")::add);
            topic.elements().forEach(fields.putArray("elements")::add);
        }
        ArrayNode elements = node.putArray("elements");
        for (Landmark mark : baseline.landmarks()) {
            ObjectNode fields = elements.addObject()
                    .put("guid", mark.guid())
                    .put("kind", mark.kind())
                    .put("name", mark.name());
            ProjectWriter.putUnlessEmpty(fields, "type", mark.type());
            ProjectWriter.putUnlessEmpty(fields, "bounds", text(mark.bounds()));
        }
    }

    private static void write(ObjectNode node, PastFinding finding) {
        node.put("id", finding.id());
        ProjectWriter.putUnlessEmpty(node, "key", finding.key().equals(finding.id()) ? "" : finding.key());
        ProjectWriter.putUnlessEmpty(node, "path", finding.path());
        node.put("governing", finding.governing())
                .put("verdict", finding.verdict().getLiteral())
                .put("message", finding.message());
        ProjectWriter.reading(node, "actual", finding.actual());
        ProjectWriter.reading(node, "limit", finding.limit());
        if (!finding.elements().isEmpty()) {
            finding.elements().forEach(node.putArray("elements")::add);
        }
    }

    static Baseline read(Fields fields) throws InputException {
        return new Baseline(
                fields.texts("models"),
                fields.objects("rules", BaselineFields::findings).stream()
                        .flatMap(List::stream)
                        .toList(),
                fields.objects(
                        "topics",
                        topic -> new PastTopic(
                                MarkupReader.guid(topic),
                                topic.flag("own"),
                                topic.text("title"),
                                topic.text("description"),
                                topic.texts("findings"),
                                topic.texts("elements"))),
                fields.objects(
                        "elements",
                        mark -> new Landmark(
                                mark.text("guid"),
                                mark.text("kind"),
                                mark.optionalText("type").orElse(""),
                                mark.text("name"),
                                mark.parsed("bounds", BaselineFields::box, "six numbers")
                                        .orElse(Box.EMPTY))));
    }

    private static List<PastFinding> findings(Fields fields) throws InputException {
        BuildingSystem system = BuildingSystem.get(fields.text("system"));
        if (system == null) {
            throw fields.fault("system", "is not a system");
        }
        Provision rule = new Provision(
                fields.text("id"),
                fields.text("title"),
                fields.optionalText("clause").orElse(""),
                system);
        return fields.objects("findings", finding -> finding(finding, rule));
    }

    private static PastFinding finding(Fields fields, Provision rule) throws InputException {
        Verdict verdict = Verdict.get(fields.text("verdict"));
        if (verdict == null) {
            throw fields.fault("verdict", "is not a verdict");
        }
        String id = fields.nonBlankText("id");
        return new PastFinding(
                id,
                fields.optionalText("key").orElse(id),
                rule,
                fields.optionalText("path").orElse(null),
                fields.flag("governing"),
                verdict,
                fields.texts("elements"),
                fields.object("actual", ProjectReader::reading).orElse(null),
                fields.object("limit", ProjectReader::reading).orElse(null),
                fields.text("message"));
    }

    private static String text(Box box) {
        return box.isEmpty()
                ? ""
                : DoubleStream.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ())
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" "));
    }

    private static Box box(String text) {
        double[] sides = Stream.of(text.strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (sides.length != SIDES) {
            throw new IllegalArgumentException(text);
        }
        return new Box(sides[0], sides[1], sides[2], sides[3], sides[4], sides[5]);
    }
}
