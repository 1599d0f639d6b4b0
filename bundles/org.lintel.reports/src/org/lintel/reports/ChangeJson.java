package org.lintel.reports;

import java.io.IOException;
import org.lintel.model.Finding;
import org.lintel.model.revision.Change;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Entry;
import org.lintel.revisions.Revision;

/** What a comparison adds to the JSON result. */
final class ChangeJson {

    private ChangeJson() {}

    static void since(Json json, Changes changes) throws IOException {
        Revision revision = changes.revision();
        json.texts("models", revision.since().models());

        for (Change change : Change.values()) {
            json.integer(Choice.word(change), changes.findings(change).size());
        }
        json.objects("orphanedInputs", revision.orphans(), ChangeJson::orphan);
        json.texts("notes", revision.notes());
    }

    static void finding(Json json, Finding finding) throws IOException {
        json.text("change", Choice.word(finding.getChange()));
        json.object("before", finding.getBefore(), (fields, past) -> {
            fields.text("id", past.id());
            fields.text("verdict", past.verdict().getLiteral());
            fields.object("actual", past.actual(), Json::reading);
            fields.object("limit", past.limit(), Json::reading);
            fields.text("message", past.message());
        });
    }

    private static void orphan(Json json, Revision.Orphan orphan) throws IOException {
        Entry entry = orphan.entry();
        json.text("target", entry.target().toString());
        json.text("element", orphan.element());
        json.text("input", entry.input());
        json.text("value", entry.value());
        json.text("unit", entry.unit());
        json.text("origin", entry.origin());
    }
}
