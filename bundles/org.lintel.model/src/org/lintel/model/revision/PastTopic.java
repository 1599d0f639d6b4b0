package org.lintel.model.revision;

import java.util.List;

/**
 * A markup on findings, as it went out. Those that a check makes by itself are on record nowhere else.
 *
 * @param own whether the review holds it too
 * @param findings their ids
 * @param elements GlobalIds
 */
public record PastTopic(
        String guid, boolean own, String title, String description, List<String> findings, List<String> elements) {
    public PastTopic {
        findings = List.copyOf(findings);
        elements = List.copyOf(elements);
    }
}
