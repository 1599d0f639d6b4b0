package org.lintel.project;

import java.nio.file.Path;
import java.util.List;
import org.lintel.model.Markup;
import org.lintel.model.Waiver;
import org.lintel.model.values.Entry;

/**
 * The contents of a project file.
 *
 * @param code null for a take-off alone
 * @param markups about their GlobalIds; they refer to no element
 */
public record Project(
        List<ModelLink> models, String code, List<Entry> entries, List<Waiver> waivers, List<Markup> markups) {
    public Project {
        models = List.copyOf(models);
        entries = List.copyOf(entries);
        waivers = List.copyOf(waivers);
        markups = List.copyOf(markups);
    }

    public Project withModels(List<ModelLink> others) {
        return new Project(others, code, entries, waivers, markups);
    }

    public List<Path> paths() {
        return models.stream().map(ModelLink::path).toList();
    }
}
