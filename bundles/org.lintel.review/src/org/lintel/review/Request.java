package org.lintel.review;

import java.nio.file.Path;
import java.util.List;
import org.lintel.model.values.Entry;

/**
 * What a user asked to have reviewed. Nothing in it has been read or validated.
 *
 * @param models the models of one building, or one project
 * @param code the id of an energy code; null for a project's own, or else for a take-off alone
 * @param inputs inputs files, of which the later wins
 * @param settings entries that win over those of the inputs files
 */
public record Request(List<Path> models, String code, List<Path> inputs, List<Entry> settings) {
    public Request {
        models = List.copyOf(models);
        inputs = List.copyOf(inputs);
        settings = List.copyOf(settings);
    }
}
