package org.lintel.reports;

import java.util.List;
import org.lintel.model.SystemResult;
import org.lintel.rules.advice.Advice;
import org.lintel.rules.advice.Change;
import org.lintel.rules.advice.Suggestion;

/** The suggestions, for a terminal. */
public final class AdviceSummary {
    private static final int MOST_CHANGES = 12;

    private AdviceSummary() {}

    public static String of(Result result) {
        Page page = new Page();
        for (SystemResult system : result.assessment().getSystems()) {
            if (Advice.isWantedFor(system)) {
                page.heading("How the " + system.getSystem().getLiteral() + " could pass");
                List<Suggestion> ways = result.advice().suggestions().stream()
                        .filter(way -> way.system() == system.getSystem())
                        .toList();
                for (Suggestion way : ways) {
                    page.line(Page.INDENT + (ways.indexOf(way) == 0 ? "With" : "Or with") + " this, " + way.outcome()
                            + ":");
                    page.list(
                            Page.INDENT.repeat(2),
                            way.changes().stream().map(Change::text).toList(),
                            MOST_CHANGES);
                }
                if (ways.isEmpty()) {
                    page.line(Page.INDENT + Advice.NONE_FOUND);
                }
            }
        }
        return page.toString();
    }
}
