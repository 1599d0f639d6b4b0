package org.lintel.project;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.Verdict;
import org.lintel.model.Waiver;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Reading;
import org.lintel.model.values.Target;
import org.lintel.rules.pack.Packs;

/** Reads the fields of a project file. */
final class ProjectReader {
    private static final Pattern SHA_256 = Pattern.compile("([0-9a-f]{64})?");

    private static final List<Target.Level> PATTERNS = List.of(Target.Level.TYPE, Target.Level.NAME, Target.Level.RULE);
    private static final String NO_ORIGIN = "project file";

    private ProjectReader() {}

    static Project project(Fields fields, Folder folder) throws InputException {
        fields.text("format");
        fields.number("version");
        List<ModelLink> models = fields.objects("models", model -> model(model, folder));
        if (models.isEmpty()) {
            throw fields.fault("models", "names no model");
        }
        List<Entry> entries = new ArrayList<>(fields.objects("settings", setting -> entry(setting, Target.BUILDING)));
        entries.addAll(fields.objects("inputs", input -> entry(input, target(input))));
        List<Markup> markups = fields.objects("markups", new MarkupReader(MarkupReader.files(fields))::markup);
        if (markups.stream()
                        .map(markup -> markup.getGuid().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < markups.size()) {
            throw fields.fault("markups", "has one guid twice");
        }
        return new Project(
                models,
                fields.optionalText("code")
                        .map(code -> Packs.isNamed(code) ? folder.resolve(code).toString() : code)
                        .orElse(null),
                entries,
                fields.objects("waivers", ProjectReader::waiver),
                markups,
                fields.object("checked", BaselineFields::read).orElse(null),
                fields.object("since", BaselineFields::read).orElse(null));
    }

    private static ModelLink model(Fields fields, Folder folder) throws InputException {
        String sha256 = fields.optionalText("sha256").orElse("").toLowerCase(Locale.ROOT);
        if (!SHA_256.matcher(sha256).matches()) {
            throw fields.fault("sha256", "is not 64 hexadecimal digits");
        }
        try {
            return new ModelLink(folder.resolve(fields.nonBlankText("path")), sha256);
        } catch (InvalidPathException malformed) {
            throw fields.fault("path", "is not a path on this system");
        }
    }

    private static Entry entry(Fields fields, Target target) throws InputException {
        return new Entry(
                target,
                fields.nonBlankText("input"),
                fields.text("value"),
                fields.optionalText("unit").orElse(""),
                fields.optionalText("note").orElse(""),
                fields.optionalText("origin").orElse(NO_ORIGIN));
    }

    /** Laxer than an inputs file: exports have blank names and malformed GlobalIds, and these can be picked. */
    private static Target target(Fields fields) throws InputException {
        String text = fields.text("target");
        for (Target.Level level : PATTERNS) {
            String prefix = Choice.word(level) + ":";
            if (text.startsWith(prefix)) {
                return new Target(level, text.substring(prefix.length()));
            }
        }
        try {
            return Target.parse(text);
        } catch (InputException refusal) {
            if (text.contains(":")) {
                throw fields.fault("target:", refusal.getMessage());
            }
            return new Target(Target.Level.GUID, text);
        }
    }

    private static Waiver waiver(Fields fields) throws InputException {
        Waiver waiver = ModelFactory.eINSTANCE.createWaiver();
        waiver.setFinding(fields.nonBlankText("finding"));
        waiver.setReason(fields.nonBlankText("reason"));
        Verdict verdict = Verdict.get(fields.text("verdict"));
        if (verdict != Verdict.FAIL && verdict != Verdict.UNDETERMINED) {
            throw fields.fault("verdict", "is neither fail nor undetermined");
        }
        waiver.setVerdict(verdict);
        waiver.setMessage(fields.text("message"));
        waiver.setActual(fields.object("actual", ProjectReader::reading).orElse(null));
        waiver.setLimit(fields.object("limit", ProjectReader::reading).orElse(null));
        return waiver;
    }

    static Reading reading(Fields fields) throws InputException {
        return new Reading(fields.number("value"), fields.optionalText("unit").orElse(""));
    }
}
