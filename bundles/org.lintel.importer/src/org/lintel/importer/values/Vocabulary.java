package org.lintel.importer.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.model.values.InputException;
import org.lintel.model.values.ValueType;

/**
 * Terms and what they mean. A term is whole words, with an optional plural s; {@code *lager} also matches the end of a
 * compound and {@code glas*} its start. Of overlapping terms the longest counts, and of equal ones the first listed.
 */
final class Vocabulary<M> {
    /** @param start the index of its first word; {@code end} is that after its last */
    record Match<M>(M meaning, int start, int end, int letters, boolean users) {}

    private record Term<M>(M meaning, List<String> words, boolean anyStart, boolean anyEnd, boolean users) {
        boolean isAt(List<String> text, int start) {
            if (start + words.size() > text.size()) {
                return false;
            }
            for (int i = 0; i < words.size(); i++) {
                if (!fits(text.get(start + i), i)) {
                    return false;
                }
            }
            return true;
        }

        private boolean fits(String word, int index) {
            String own = words.get(index);
            boolean openStart = anyStart && index == 0;
            if (anyEnd && index == words.size() - 1) {
                return openStart ? word.contains(own) : word.startsWith(own);
            }
            String singular = word.endsWith("s") && word.length() > 2 ? word.substring(0, word.length() - 1) : word;
            return openStart ? word.endsWith(own) || singular.endsWith(own) : word.equals(own) || singular.equals(own);
        }
    }

    private final List<Term<M>> terms = new ArrayList<>();
    private final Map<List<String>, List<Match<M>>> seen = new HashMap<>();

    /** @param lines with a meaning in the given column, and terms parted by | in {@code words} */
    Vocabulary(List<DataFile.Line> lines, String column, ValueType<M> meanings) throws InputException {
        for (DataFile.Line line : lines) {
            M meaning;
            try {
                meaning = meanings.parse(line.cell(column), "");
            } catch (InputException e) {
                throw line.mistake(e.getMessage());
            }
            for (String spelling : line.cell("words").split("\\|")) {
                String term = spelling.strip();
                if (Words.of(term).isEmpty()) {
                    throw line.mistake("'" + term + "' has no letters");
                }
                terms.add(new Term<>(meaning, Words.of(term), term.startsWith("*"), term.endsWith("*"), line.users()));
            }
        }
    }

    Set<M> meanings(String text) {
        return matches(Words.of(text)).stream().map(Match::meaning).collect(Collectors.toUnmodifiableSet());
    }

    List<Match<M>> matches(List<String> words) {
        return seen.computeIfAbsent(words, this::search);
    }

    private List<Match<M>> search(List<String> words) {
        List<Match<M>> found = new ArrayList<>();
        for (Term<M> term : terms) {
            for (int start = 0; start < words.size(); start++) {
                if (term.isAt(words, start)) {
                    int letters = term.words().stream().mapToInt(String::length).sum();
                    found.add(new Match<>(
                            term.meaning(), start, start + term.words().size(), letters, term.users()));
                }
            }
        }
        found.sort(Comparator.comparing((Match<M> match) -> !match.users()).thenComparing(match -> -match.letters()));
        List<Match<M>> kept = new ArrayList<>();
        for (Match<M> match : found) {
            if (kept.stream().noneMatch(longer -> longer.start() <= match.start() && match.end() <= longer.end())) {
                kept.add(match);
            }
        }
        return kept;
    }
}
