package org.lintel.ui.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.Problem;
import org.lintel.model.Verdict;
import org.lintel.model.revision.Change;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;

/** Explains findings or problems in text that can be copied. Nothing in it is markup. */
final class DetailPane {
    private static final int MOST_PROBLEMS = 40;
    private static final int PARAGRAPH_GAP = 7;

    private final StyledText text;
    // Gathered first and shown at once, since the widget repaints at every change.
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Integer> paragraphStarts = new ArrayList<>();
    private List<String> shownIds = List.of();

    DetailPane(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(10, 8, 10, 8);

        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        text.setLineSpacing(2);
    }

    /** Stays scrolled where it was while it shows the same findings. */
    void show(List<Finding> findings, List<Problem> problems, FindingMarkups markups) {
        List<String> ids = findings.stream().map(Finding::getId).toList();
        int top = ids.equals(shownIds) ? text.getTopPixel() : 0;
        shownIds = ids;
        content.setLength(0);
        styles.clear();
        paragraphStarts.clear();
        Map<String, List<Finding>> byRule = findings.stream()
                .collect(Collectors.groupingBy(Finding::getRule, LinkedHashMap::new, Collectors.toList()));
        byRule.values().forEach(ofRule -> describeRule(ofRule, markups.on(ofRule)));
        problems.stream().limit(MOST_PROBLEMS).forEach(this::describe);
        if (problems.size() > MOST_PROBLEMS) {
            append("and " + (problems.size() - MOST_PROBLEMS) + " more", SWT.NORMAL, Tone.QUIET);
        }
        if (content.length() == 0) {
            append("Select a finding to see its clause, its calculation and what would pass.", SWT.NORMAL, Tone.QUIET);
        }
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        paragraphStarts.forEach(start -> text.setLineVerticalIndent(text.getLineAtOffset(start), PARAGRAPH_GAP));
        text.setTopPixel(top);
    }

    /** Of several findings, only what they share or need is given. */
    private void describeRule(List<Finding> findings, List<Markup> markups) {
        Finding first = findings.get(0);
        separate();
        Map<Verdict, Long> verdicts = findings.stream()
                .collect(Collectors.groupingBy(Finding::getVerdict, LinkedHashMap::new, Collectors.counting()));
        append(first.getTitle() + "  ", SWT.BOLD, null);
        verdicts.forEach((verdict, count) -> append(
                Words.verdict(verdict) + (findings.size() == 1 ? "" : " (" + count + ")") + "  ",
                SWT.BOLD,
                Tone.of(verdict)));
        List<String> waivers = distinct(findings, finding -> Stream.ofNullable(finding.getWaiver()));
        String path = first.getPath() == null ? "" : " · " + first.getPath() + " path";
        append("\n" + first.getClause() + " · " + first.getRule() + path + "\n", SWT.NORMAL, Tone.QUIET);
        if (!first.isGoverning() && !first.isGone()) {
            append(
                    "This does not count towards the verdict: it is a derived value, or on a path that was not chosen.\n",
                    SWT.ITALIC,
                    Tone.QUIET);
        }
        if (findings.size() == 1) {
            append(Words.subject(first) + "\n", SWT.NORMAL, Tone.QUIET);
        }
        section("Waived, not passed", waivers);
        markups.forEach(this::describe);
        if (!waivers.isEmpty() || !markups.isEmpty()) {
            paragraphStarts.add(content.length());
        }
        List<String> messages = distinct(findings, finding -> Stream.ofNullable(finding.getMessage()));
        if (messages.size() > 1) {
            content.append("Their figures differ. Open the group and select one to see its own.\n");
        } else {
            lines(messages);
            section("What would pass", distinct(findings, finding -> Stream.ofNullable(finding.getRemedy())));
        }
        if (findings.size() == 1 && first.getChange() != null && first.getChange() != Change.UNCHANGED) {
            section(
                    ChangeBar.word(first.getChange()) + " since the last export",
                    Stream.ofNullable(first.getBefore())
                            .map(past -> "Before (" + past.verdict().getLiteral() + "): " + past.message())
                            .toList());
        }
        section("Missing", Words.missing(findings));
        if (findings.stream().anyMatch(finding -> !finding.getMissing().isEmpty())) {
            append("Enter these in Missing Inputs or Properties.\n", SWT.NORMAL, Tone.QUIET);
        }
        if (findings.size() == 1) {
            section("Calculation", first.getCalculation());
        }
        section("Assumptions", distinct(findings, finding -> finding.getAssumptions().stream()));
    }

    /** The words of an automatic markup would only repeat the finding. */
    private void describe(Markup markup) {
        Stream<String> words = Stream.of(markup.isAutomatic() ? "" : markup.getDescription(), markup.getStatus());
        Stream<String> comments = markup.getComments().stream()
                .map(comment -> (comment.author().isEmpty() ? "" : comment.author() + ": ") + comment.text());
        section(
                "Markup: " + Words.oneLine(markup.getTitle()),
                Stream.concat(words, comments)
                        .filter(line -> line != null && !line.isEmpty())
                        .toList());
    }

    private void describe(Problem problem) {
        separate();
        append(problem.getElement() == null ? "Model problem" : Words.name(problem.getElement()), SWT.BOLD, null);
        if (!problem.getBlocks().isEmpty()) {
            append("  Blocks " + Words.blocks(problem), SWT.BOLD, Tone.UNDETERMINED);
        }
        content.append("\n" + problem.getMessage() + "\n");
    }

    private static List<String> distinct(List<Finding> findings, Function<Finding, Stream<String>> sentences) {
        return findings.stream()
                .flatMap(sentences)
                .filter(sentence -> !sentence.isBlank())
                .distinct()
                .toList();
    }

    private void section(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            paragraphStarts.add(content.length());
            append(heading + "\n", SWT.BOLD, null);

            lines(lines);
        }
    }

    private void lines(List<String> lines) {
        lines.forEach(line -> content.append(line + "\n"));
    }

    private void separate() {
        if (content.length() > 0) {
            content.append("\n");
        }
    }

    private void append(String words, int style, Tone tone) {
        int start = content.length();
        content.append(words);
        styles.add(new StyleRange(start, words.length(), tone == null ? null : tone.text(text), null, style));
    }
}
