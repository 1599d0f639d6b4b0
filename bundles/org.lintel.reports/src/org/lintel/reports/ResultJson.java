package org.lintel.reports;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.lintel.markups.Markups;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelFile;
import org.lintel.model.Problem;
import org.lintel.model.SystemResult;
import org.lintel.model.markup.Comment;
import org.lintel.revisions.Comparison;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.advice.Suggestion;

/** The JSON result. Scripts rely on it: a field may be added, but none is renamed or changes its meaning. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private ResultJson() {}

    public static byte[] of(Result result) throws IOException {
        Assessment assessment = result.assessment();
        return Json.document(json -> {
            json.integer("format", FORMAT);
            json.text("code", result.code().map(EnergyCode::id).orElse(null));
            json.text("scope", result.code().map(EnergyCode::scope).orElse(null));
            json.text(
                    "verdict",
                    result.code().isPresent() ? assessment.getVerdict().getLiteral() : null);
            json.object("systems", systems -> {
                for (SystemResult system : assessment.getSystems()) {
                    systems.object(system.getSystem().getLiteral(), system, ResultJson::system);
                }
            });
            json.objects("models", result.design().building().getFiles(), ResultJson::model);
            json.object("takeoff", new TakeoffJson(result));
            json.objects("findings", assessment.getFindings(), ResultJson::finding);
            json.objects("suggestions", result.advice().suggestions(), ResultJson::suggestion);
            Optional<Changes> changes = Changes.of(result);
            if (changes.isPresent()) {
                json.object("since", changes.get(), ChangeJson::since);
            }
            json.objects("markups", result.markups(), ResultJson::markup);
            json.objects("problems", assessment.getProblems(), ResultJson::problem);
        });
    }

    private static void system(Json json, SystemResult system) throws IOException {
        json.text("verdict", system.getVerdict().getLiteral());
        if (system.getPath() != null) {
            json.text("path", system.getPath());
        }
        json.objects("paths", system.getAttempts(), (tried, attempt) -> {
            tried.text("path", attempt.path());
            tried.text("verdict", attempt.verdict().getLiteral());
        });
        json.number("margin", system.getMargin());
        json.text("tightest", system.getTightest() == null ? null : Comparison.id(system.getTightest()));
        if (system.getNote() != null) {
            json.text("note", system.getNote());
        }
    }

    /** Without its folder, which would make the result depend on where it was run. */
    private static void model(Json json, ModelFile file) throws IOException {
        json.text("name", file.getPath().getFileName().toString());
        json.text("schema", file.getSchema());
        json.text("exporter", file.getExporter());
    }

    private static void finding(Json json, Finding finding) throws IOException {
        json.text("id", Comparison.id(finding));
        json.text("rule", finding.getRule());
        json.text("title", finding.getTitle());
        json.text("clause", finding.getClause());
        json.text("system", finding.getSystem().getLiteral());
        json.text("path", finding.getPath());
        json.flag("governing", finding.isGoverning());
        json.text("verdict", finding.getVerdict().getLiteral());
        json.flag("waived", finding.getWaiver() != null);
        json.text("waiver", finding.getWaiver());
        json.texts("elements", Comparison.elements(finding));
        json.object("actual", finding.getActual(), Json::amount);
        json.object("limit", finding.getLimit(), Json::amount);
        json.number("margin", finding.getMargin());
        json.text("message", finding.getMessage());
        json.text("remedy", finding.getRemedy());
        json.texts("calculation", finding.getCalculation());
        json.texts(
                "missing",
                finding.getMissing().stream()
                        .map(need -> need.input().key())
                        .distinct()
                        .toList());
        json.texts("assumptions", finding.getAssumptions());
        if (finding.getChange() != null) {
            ChangeJson.finding(json, finding);
        }
    }

    private static void markup(Json json, Markup markup) throws IOException {
        json.text("guid", markup.getGuid());
        json.text("title", markup.getTitle());
        json.text("description", markup.getDescription());
        json.text("status", markup.getStatus());
        json.texts("elements", Markups.globalIds(markup));
        json.texts("comments", markup.getComments().stream().map(Comment::text).toList());
        json.text("priority", markup.getPriority());
        json.text("assignee", markup.getAssignee());
        json.text("due", Objects.toString(markup.getDue(), null));
        json.texts("findings", markup.getFindings());
    }

    private static void suggestion(Json json, Suggestion suggestion) throws IOException {
        json.text("system", suggestion.system().getLiteral());
        json.text("path", suggestion.path().orElse(null));
        json.text("verdict", suggestion.verdict().getLiteral());
        json.objects("changes", suggestion.changes(), (written, change) -> {
            written.text("text", change.text());
            written.guids("elements", change.elements());
            written.objects("inputs", change.entries(), (row, entry) -> {
                row.text("target", entry.target().toString());
                row.text("input", entry.input());
                row.text("value", entry.value());
                row.text("unit", entry.unit());
            });
        });
    }

    private static void problem(Json json, Problem problem) throws IOException {
        json.guid("guid", problem.getElement());
        json.text("message", problem.getMessage());
        json.texts(
                "blocks",
                problem.getBlocks().stream().map(BuildingSystem::getLiteral).toList());
    }
}
