package org.lintel.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.model.Review;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Names;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Target;
import org.lintel.review.Reviews;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;

/** What the reviewer has chosen and entered. */
public record Setup(Optional<EnergyCode> code, List<Entry> entries) {
    public static final Setup NONE = new Setup(Optional.empty(), List.of());

    /** Whatever the code declares, these bear on the take-off or on what is checked. */
    private static final List<Input<?>> ALWAYS_ASKED =
            List.of(Settings.BUILDING_USE, Settings.TRUE_NORTH, Settings.GRADE, Settings.SYSTEMS);

    public Setup {
        entries = List.copyOf(entries);
    }

    static Setup of(Review review) {
        try {
            return new Setup(
                    review.getCode() == null ? Optional.empty() : Optional.of(Codes.get(review.getCode())),
                    review.getEntries());
        } catch (InputException unknown) {
            throw new IllegalStateException("A code that was found is no longer installed", unknown);
        }
    }

    public Catalogue catalogue() {
        try {
            return Reviews.catalogue(codeId());
        } catch (InputException unknown) {
            throw new IllegalStateException("A code that was found is no longer installed", unknown);
        }
    }

    /** As the service takes it: null for none. */
    String codeId() {
        return code.map(EnergyCode::reference).orElse(null);
    }

    /** The entries that were read from a file of this name. */
    List<Entry> from(Path file) {
        Pattern origin = Pattern.compile(Pattern.quote(file.getFileName().toString()) + " (sheet .* )?row \\d+");
        return entries.stream()
                .filter(entry -> origin.matcher(entry.origin()).matches())
                .toList();
    }

    /** A file that is loaded again replaces what it gave before, so that a row deleted from it is gone. */
    Setup loading(Path file, List<Entry> rows) {
        List<Entry> kept = new ArrayList<>(entries);
        kept.removeAll(from(file));
        kept.addAll(rows);
        return new Setup(code, kept);
    }

    /** The settings worth showing: those that a code declares, and any other that was entered. */
    public List<Input<?>> settingsUnder(EnergyCode chosen) {
        List<Input<?>> declared = chosen.declared();
        Set<String> entered = entries.stream()
                .filter(entry -> entry.target().equals(Target.BUILDING))
                .map(entry -> Catalogue.spelt(entry.input()))
                .collect(Collectors.toSet());
        // The lists of items have a view of their own.
        return chosen.catalogue().settings().stream()
                .filter(setting -> ALWAYS_ASKED.contains(setting)
                        || declared.contains(setting)
                        || !Settings.ALL.contains(setting) && setting.type() != Names.TYPE && hasChoice(setting)
                        || entered.contains(setting.key()))
                .toList();
    }

    /** The entry that decides a setting, which is the last. */
    public Optional<Entry> entry(Input<?> setting) {
        return entries.stream()
                .filter(entry -> entry.target().equals(Target.BUILDING)
                        && Catalogue.spelt(entry.input()).equals(setting.key()))
                .reduce((earlier, later) -> later);
    }

    /** This setup under another code: of its entries, and of those set aside under other codes, what that one can use. */
    public Setup under(EnergyCode other, List<Entry> aside) {
        Catalogue catalogue = other.catalogue();
        // Zone 7 of one code is not zone 7 of another.
        boolean otherZones = code.filter(own -> !zones(own.catalogue()).equals(zones(catalogue)))
                .isPresent();
        Stream<Entry> own = entries.stream()
                .filter(entry -> !(otherZones && Catalogue.spelt(entry.input()).equals(Settings.CLIMATE_ZONE.key())));
        return new Setup(
                Optional.of(other),
                Stream.concat(aside.stream(), own)
                        .filter(entry -> Answers.accepts(entry, catalogue))
                        .distinct()
                        .toList());
    }

    private static List<String> zones(Catalogue catalogue) {
        return catalogue.settings().stream()
                .filter(setting -> setting.key().equals(Settings.CLIMATE_ZONE.key()))
                .flatMap(setting -> setting.type().choices().stream())
                .toList();
    }

    private static boolean hasChoice(Input<?> setting) {
        return !setting.type().choices().isEmpty();
    }

    /** The entries that are not settings. */
    public List<Entry> inputs() {
        Catalogue catalogue = catalogue();
        return entries.stream()
                .filter(entry -> settingOf(entry, catalogue).isEmpty())
                .toList();
    }

    private static Optional<Input<?>> settingOf(Entry entry, Catalogue catalogue) {
        try {
            return Optional.<Input<?>>of(catalogue.get(entry.input(), Target.BUILDING))
                    .filter(Input::isSetting);
        } catch (InputException unknown) {
            return Optional.empty();
        }
    }
}
