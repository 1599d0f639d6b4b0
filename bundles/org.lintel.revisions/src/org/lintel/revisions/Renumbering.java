package org.lintel.revisions;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.markups.Markups;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.Waiver;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.markup.Visibility;
import org.lintel.model.revision.Baseline;
import org.lintel.model.revision.Landmark;
import org.lintel.model.revision.PastFinding;
import org.lintel.model.revision.PastTopic;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Target;

/** Rewrites what refers to the elements of one export so that it refers to the same elements in the next. */
public final class Renumbering {

    /** A GlobalId on its own, or within a finding's id, a list of rooms or the XML of an imported topic. */
    static final Pattern GLOBAL_ID = Pattern.compile("(?<![\\w$])[\\w$]{22}(?![\\w$])");

    private final Map<String, String> newIds;

    public Renumbering(Baseline earlier, Building next) {
        newIds = Matching.of(earlier.landmarks(), next);
    }

    /** How many elements were found by type and position. */
    public int size() {
        return newIds.size();
    }

    public Entry of(Entry entry) {
        Target target = entry.target().level() == Target.Level.GUID
                ? new Target(Target.Level.GUID, of(entry.target().pattern()))
                : entry.target();
        return new Entry(target, entry.input(), of(entry.value()), entry.unit(), entry.note(), entry.origin());
    }

    public Waiver of(Waiver waiver) {
        Waiver copy = EcoreUtil.copy(waiver);
        copy.setFinding(of(waiver.getFinding()));
        copy.setMessage(of(waiver.getMessage()));
        return copy;
    }

    public Markup of(Markup markup) {
        Markup copy = Markups.detached(markup);
        ECollections.setEList(copy.getGlobalIds(), all(copy.getGlobalIds()));
        ECollections.setEList(copy.getFindings(), all(copy.getFindings()));
        ECollections.setEList(
                copy.getViewpoints(),
                markup.getViewpoints().stream().map(this::of).toList());
        return copy;
    }

    public Baseline of(Baseline baseline) {
        return new Baseline(
                baseline.models(),
                baseline.findings().stream().map(this::of).toList(),
                baseline.topics().stream()
                        .map(topic -> new PastTopic(
                                topic.guid(),
                                topic.own(),
                                topic.title(),
                                topic.description(),
                                all(topic.findings()),
                                all(topic.elements())))
                        .toList(),
                baseline.landmarks().stream()
                        .map(mark ->
                                new Landmark(of(mark.guid()), mark.kind(), mark.type(), mark.name(), mark.bounds()))
                        .toList());
    }

    private PastFinding of(PastFinding past) {
        return new PastFinding(
                past.id(),
                of(past.key()),
                past.rule(),
                past.path(),
                past.governing(),
                past.verdict(),
                all(past.elements()),
                past.actual(),
                past.limit(),
                past.message());
    }

    private Viewpoint of(Viewpoint view) {
        Visibility shown = new Visibility(
                view.visibility().byDefault(), all(view.visibility().exceptions()));
        return new Viewpoint(
                view.guid(),
                view.camera(),
                view.storey(),
                all(view.selected()),
                shown,
                view.snapshot(),
                view.drawings(),
                of(view.foreign()));
    }

    private List<String> all(List<String> texts) {
        return texts.stream().map(this::of).distinct().toList();
    }

    private String of(String text) {
        return newIds.getOrDefault(
                text,
                GLOBAL_ID
                        .matcher(text)
                        .replaceAll(id -> Matcher.quoteReplacement(newIds.getOrDefault(id.group(), id.group()))));
    }
}
