package org.lintel.ui.items;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.design.Catalogue;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Names;
import org.lintel.model.values.Target;
import org.lintel.ui.entry.Entries;
import org.lintel.ui.entry.Typed;
import org.lintel.ui.session.Setup;
import org.lintel.units.UnitSystem;

/** The items of one kind, and the setups that result from adding and removing them. */
record Definitions(Setup setup, ItemKind kind) {
    /** Makes these the names of all the items. One that is no longer among them loses its values and what refers to it. */
    Setup named(List<String> before, List<String> after) {
        Set<String> gone = before.stream().map(Definitions::folded).collect(Collectors.toCollection(HashSet::new));
        after.forEach(name -> gone.remove(folded(name)));
        Catalogue catalogue = setup.catalogue();
        Setup kept = new Setup(
                setup.code(),
                setup.entries().stream()
                        .filter(entry -> {
                            boolean refers =
                                    Entries.inputOf(entry, catalogue).type().equals(kind.reference());
                            boolean describes = entry.target().itemKind().equals(kind.key());
                            return !(refers && gone.contains(folded(entry.value()))
                                    || describes
                                            && gone.contains(
                                                    folded(entry.target().name())));
                        })
                        .toList());
        // Removing the last one leaves the question open; only the word none answers it.
        Typed list =
                after.isEmpty() ? Typed.NOTHING : new Typed(Names.TYPE.format(new Names(after), UnitSystem.SI), "", "");
        return kind.listing()
                .map(listing -> new Entries(kept, listing).with(List.of(Target.BUILDING), list))
                .orElse(kept);
    }

    private static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
