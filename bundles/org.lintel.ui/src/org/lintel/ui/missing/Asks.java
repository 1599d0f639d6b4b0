package org.lintel.ui.missing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.design.Catalogue;
import org.lintel.inputs.Question;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.ui.entry.Entries;
import org.lintel.ui.session.Setup;

/** Lists the rows of the table. */
final class Asks {
    private Asks() {}

    /** The open questions, the most useful first, and then what has been entered. */
    static List<Ask> sorted(List<Question> questions, Setup setup, List<Ask> before) {
        Map<Ask.Key, Ask> earlier = byKey(before);
        Map<Ask.Key, Ask> asks = byKey(questions.stream()
                .map(question ->
                        new Ask(question.target(), question.input(), Optional.of(question), true, Optional.empty()))
                .toList());
        Catalogue catalogue = setup.catalogue();
        for (Entry entry : setup.entries()) {
            Input<?> input = Entries.inputOf(entry, catalogue);
            Ask.Key key = new Ask.Key(Entries.folded(entry.target()), input.key());
            Optional<Question> question = Optional.ofNullable(asks.getOrDefault(key, earlier.get(key)))
                    .flatMap(Ask::question);
            boolean open = asks.containsKey(key) && asks.get(key).open();
            asks.put(key, new Ask(entry.target(), input, question, open, Optional.of(entry)));
        }
        return List.copyOf(asks.values());
    }

    /** Every row of before stays in its place, needed or not, and new ones come last. */
    static List<Ask> inPlace(List<Ask> sorted, List<Ask> before) {
        Map<Ask.Key, Ask> asks = byKey(before.stream()
                .map(ask -> new Ask(ask.target(), ask.input(), ask.question(), false, Optional.empty()))
                .toList());
        asks.putAll(byKey(sorted));
        return List.copyOf(asks.values());
    }

    private static Map<Ask.Key, Ask> byKey(List<Ask> asks) {
        Map<Ask.Key, Ask> byKey = new LinkedHashMap<>();
        asks.forEach(ask -> byKey.put(ask.key(), ask));
        return byKey;
    }
}
