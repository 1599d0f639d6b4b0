package org.lintel.importer.values;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lintel.model.values.Choice;
import org.lintel.model.values.InputException;
import org.lintel.model.values.SpaceUse;

/** What the name of a room tells. A name that points two ways tells nothing. */
final class RoomNames {
    /** @param doubtful whether it names a use that cannot be told; no weaker source should then be asked */
    record Guess(Optional<SpaceUse> use, boolean outdoors, boolean doubtful) {
        boolean isSilent() {
            return use.isEmpty() && !outdoors && !doubtful;
        }
    }

    /** The meanings of a term beside the uses. A qualifier, such as "north", can stand in the name of a terrace. */
    private enum Mark {
        OUTDOORS,
        QUALIFIER,
        UNKNOWN
    }

    private static final DataFile FILE = new DataFile("rooms.csv", List.of("use", "words"), List.of("note"));
    /** German and Dutch join "room" to the word that matters: Technikraum, Besprechungszimmer. */
    private static final Pattern GENERIC_HEAD =
            Pattern.compile("(?<=\\p{L}{3})(raum|raeume|zimmer|bereich|zone|flaeche|ruimte)$");

    private static final Set<SpaceUse> CIRCULATION = EnumSet.of(SpaceUse.CORRIDOR, SpaceUse.STAIR, SpaceUse.LOBBY);

    private final Vocabulary<Sense> vocabulary;

    /** A use or a mark. */
    private record Sense(Enum<?> constant) {}

    RoomNames(Path userFolder) throws InputException {
        List<DataFile.Line> lines = new ArrayList<>(FILE.users(userFolder));
        lines.addAll(FILE.builtIn());
        List<Sense> senses = Stream.<Enum<?>>concat(Stream.of(SpaceUse.values()), Stream.of(Mark.values()))
                .map(Sense::new)
                .toList();
        vocabulary = new Vocabulary<>(
                lines, "use", new Choice<>(Sense.class, senses, sense -> Choice.word(sense.constant())));
    }

    Guess guess(String name) {
        List<String> words = Words.of(name);
        if (isOutdoors(words)) {
            return new Guess(Optional.empty(), true, false);
        }
        List<Vocabulary.Match<Sense>> matches =
                vocabulary.matches(words.stream().map(this::stem).toList());
        boolean users = matches.stream().anyMatch(Vocabulary.Match::users);
        Set<SpaceUse> uses = EnumSet.noneOf(SpaceUse.class);
        boolean unknown = false;
        for (Vocabulary.Match<Sense> match : matches) {
            if (match.users() == users) {
                unknown |= match.meaning().constant() == Mark.UNKNOWN
                        || match.meaning().constant() == Mark.OUTDOORS;
                if (match.meaning().constant() instanceof SpaceUse use) {
                    uses.add(use);
                }
            }
        }
        // The first of these, a corridor, has the lowest allowances.
        boolean clear = !unknown && (uses.size() == 1 || CIRCULATION.containsAll(uses));
        return new Guess(
                clear ? uses.stream().findFirst() : Optional.empty(), false, !clear && (unknown || !uses.isEmpty()));
    }

    private String stem(String word) {
        return vocabulary.matches(List.of(word)).isEmpty()
                ? GENERIC_HEAD.matcher(word).replaceFirst("")
                : word;
    }

    /** Every word must agree: a "Garden room" or a "Roof access" is indoors. Single Latin letters only number it. */
    private boolean isOutdoors(List<String> words) {
        List<Vocabulary.Match<Sense>> matches = vocabulary.matches(words).stream()
                .filter(match -> match.meaning().constant() == Mark.OUTDOORS
                        || match.meaning().constant() == Mark.QUALIFIER)
                .toList();
        return matches.stream().anyMatch(match -> match.meaning().constant() == Mark.OUTDOORS)
                && IntStream.range(0, words.size())
                        .allMatch(i -> words.get(i).matches("[a-z]")
                                || matches.stream().anyMatch(match -> match.start() <= i && i < match.end()));
    }
}
