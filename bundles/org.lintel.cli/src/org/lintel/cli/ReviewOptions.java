package org.lintel.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.importer.Progress;
import org.lintel.model.Markup;
import org.lintel.model.Review;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.project.Project;
import org.lintel.project.ProjectFile;
import org.lintel.review.NextExport;
import org.lintel.review.Projects;
import org.lintel.review.Replies;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to review. */
final class ReviewOptions {
    @Parameters(paramLabel = "FILE", description = "The .ifc or .ifczip models of one building, or a .lintel project.")
    List<Path> models = new ArrayList<>();

    @Option(names = "--code", paramLabel = "ID", description = "The energy code; 'lintel codes' lists them.")
    String code;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A project setting, such as climate-zone=12; 'lintel codes ID' lists them.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--inputs",
            paramLabel = "FILE",
            description = "A .csv or .xlsx file of what the model lacks. Later files win.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--markups",
            paramLabel = "FILE",
            description = "A .bcf or .bcfzip file to merge into the markups, such as the architect's replies.")
    List<Path> markups = new ArrayList<>();

    @Option(
            names = "--since",
            paramLabel = "FILE",
            description =
                    "An earlier .lintel project: carry over its settings, inputs, waivers and markups, and say what changed.")
    Path since;

    @Option(names = "--no-cache", description = "Neither read nor write the import cache.")
    boolean noCache;

    Request request() throws InputException {
        List<Entry> entries = new ArrayList<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new InputException("--set " + setting + ": write KEY=VALUE, such as climate-zone=12");
            }
            entries.add(Entry.setting(parts[0].strip(), parts[1].strip(), "--set " + parts[0].strip()));
        }
        return new Request(models, code, inputs, entries);
    }

    Review open(Request request, boolean hashed, PrintWriter err) throws InputException {
        Reviews.useCache(!noCache);
        try (TerminalProgress progress = TerminalProgress.start(err)) {
            return open(request, hashed, progress);
        }
    }

    private Review open(Request request, boolean hashed, Progress progress) throws InputException {
        Replies replies = Replies.read(markups);
        if (since != null) {
            return NextExport.open(request, since, replies, progress);
        }
        Review review = Reviews.open(request, hashed, progress);
        // A command compares only when it is asked to.
        review.setBaseline(null);
        replies.addTo(review);
        return review;
    }

    Request requestWithModels() throws InputException {
        if (models.isEmpty()) {
            throw new InputException("no model was given; name an .ifc, .ifczip or .lintel file");
        }
        return request();
    }

    /** Settings and inputs can be given again, but waivers and markups live in their project alone. */
    void requireNothingLostIn(List<Path> outputs) throws InputException {
        for (Path output : outputs) {
            if (ProjectFile.isNamed(output) && holdsOtherWork(output)) {
                throw new InputException(
                        output + ": it holds waivers or markups that would be lost; choose another name");
            }
        }
    }

    private boolean holdsOtherWork(Path output) {
        try {
            Project old = ProjectFile.read(output);
            Project kept = source().orElse(null);
            List<Markup> topics = new ArrayList<>(kept == null ? List.of() : kept.markups());
            topics.addAll(Replies.read(markups).mergedWith(topics).markups());
            return !areAmong(old.waivers(), kept == null ? List.of() : kept.waivers())
                    || !areAmong(old.markups(), topics);
        } catch (InputException noProject) {
            return false;
        }
    }

    private static boolean areAmong(List<? extends EObject> items, List<? extends EObject> kept) {
        return items.stream().allMatch(item -> kept.stream().anyMatch(other -> EcoreUtil.equals(item, other)));
    }

    Request requestWithCode() throws InputException {
        Request request = requestWithModels();
        if (code == null && source().map(Project::code).isEmpty()) {
            String ids = Codes.all().stream().map(EnergyCode::id).collect(Collectors.joining(", "));
            throw new InputException("--code is missing; the codes are " + ids);
        }
        return request;
    }

    /** What the review starts from: the project among the files, the earlier one, or both. */
    private Optional<Project> source() throws InputException {
        Optional<Path> file = Projects.among(models);
        Optional<Project> earlier = since == null ? Optional.empty() : Optional.of(ProjectFile.read(since));
        return file.isEmpty()
                ? earlier
                : Optional.of(ProjectFile.read(file.get()))
                        .map(project -> earlier.map(project::after).orElse(project));
    }
}
