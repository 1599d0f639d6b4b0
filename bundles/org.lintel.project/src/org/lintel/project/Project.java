package org.lintel.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.Markup;
import org.lintel.model.Waiver;
import org.lintel.model.revision.Baseline;
import org.lintel.model.values.Entry;

/**
 * The contents of a project file.
 *
 * @param code null for a take-off alone
 * @param markups about their GlobalIds; they refer to no element
 * @param checked what was found when it was saved; null where that is not on record
 * @param since what was found in the models before these; null when nothing is compared
 */
public record Project(
        List<ModelLink> models,
        String code,
        List<Entry> entries,
        List<Waiver> waivers,
        List<Markup> markups,
        Baseline checked,
        Baseline since) {
    public Project {
        models = List.copyOf(models);
        entries = List.copyOf(entries);
        waivers = List.copyOf(waivers);
        markups = List.copyOf(markups);
    }

    public Project withModels(List<ModelLink> others) {
        return new Project(others, code, entries, waivers, markups, checked, since);
    }

    public Project with(List<Markup> others, Baseline found) {
        return new Project(models, code, entries, waivers, others, found, since);
    }

    /** This project, with whatever it lacks of an earlier one. */
    public Project after(Project earlier) {
        Set<String> guids = markups.stream()
                .map(markup -> markup.getGuid().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Set<String> waived = waivers.stream().map(Waiver::getFinding).collect(Collectors.toSet());
        return new Project(
                models,
                code == null ? earlier.code : code,
                Stream.concat(
                                earlier.entries.stream()
                                        .filter(entry -> entries.stream().noneMatch(entry::isAbout)),
                                entries.stream())
                        .toList(),
                Stream.concat(
                                earlier.waivers.stream().filter(waiver -> !waived.contains(waiver.getFinding())),
                                waivers.stream())
                        .toList(),
                Stream.concat(
                                earlier.markups.stream()
                                        .filter(markup ->
                                                !guids.contains(markup.getGuid().toLowerCase(Locale.ROOT))),
                                markups.stream())
                        .toList(),
                checked,
                since);
    }

    public List<Path> paths() {
        return models.stream().map(ModelLink::path).toList();
    }
}
