package org.lintel.model.revision;

import java.util.List;

/**
 * A check on record.
 *
 * @param models the names of the files that were checked
 * @param landmarks the elements that the findings, entries, waivers and markups refer to
 */
public record Baseline(
        List<String> models, List<PastFinding> findings, List<PastTopic> topics, List<Landmark> landmarks) {
    public Baseline {
        models = List.copyOf(models);
        findings = List.copyOf(findings);
        topics = List.copyOf(topics);
        landmarks = List.copyOf(landmarks);
    }

    public String name() {
        return String.join(", ", models);
    }
}
