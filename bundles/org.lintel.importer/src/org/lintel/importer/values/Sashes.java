package org.lintel.importer.values;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lintel.ifc.IfcDefinition;
import org.lintel.model.Skylight;
import org.lintel.model.Window;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Ratio;

/** Whether a window opens. How far it opens is never guessed. */
final class Sashes {
    private static final Pattern OPENING = Pattern.compile("(SIDEHUNG|TILTANDTURN|TOPHUNG|BOTTOMHUNG|PIVOT|SLIDING).*");
    private static final Source PANELS = Source.property("IfcWindowPanelProperties.OperationType");

    private Sashes() {}

    static void settle(Exported subject, Vocabulary<Hint> hints) {
        if (!(subject.element() instanceof Window || subject.element() instanceof Skylight)) {
            return;
        }
        if (subject.isOpen(Inputs.OPERABLE)) {
            subject.fact(Inputs.OPENABLE_FRACTION)
                    .flatMap(share -> share.map(each -> each.base() > 0).known())
                    .or(() -> fromPanels(subject.ownOrTypes(IfcDefinition::panelOperations)))
                    .or(() -> fromName(hints.meanings(subject.names())))
                    .ifPresent(opens -> subject.state(Inputs.OPERABLE, opens));
        }
        if (subject.isOpen(Inputs.OPENABLE_FRACTION)) {
            subject.fact(Inputs.OPERABLE)
                    .filter(opens -> !opens.value())
                    .flatMap(fixed -> fixed.map(no -> Ratio.ZERO).known())
                    .ifPresent(none -> subject.state(Inputs.OPENABLE_FRACTION, none));
        }
    }

    private static Optional<Value.Known<Boolean>> fromPanels(List<String> operations) {
        if (operations.stream().anyMatch(OPENING.asMatchPredicate())) {
            return Optional.of(Value.of(true, PANELS));
        }
        boolean fixed = !operations.isEmpty() && operations.stream().allMatch("FIXEDCASEMENT"::equals);
        return fixed ? Optional.of(Value.of(false, PANELS)) : Optional.empty();
    }

    private static Optional<Value.Known<Boolean>> fromName(Set<Hint> named) {
        if (named.contains(Hint.MAY_OPEN)) {
            return Optional.empty();
        }
        if (named.contains(Hint.OPENS)) {
            return Optional.of(Value.assumed(true, "Windows named after a way of opening can be opened."));
        }
        return named.contains(Hint.FIXED)
                ? Optional.of(Value.assumed(false, "Windows named as fixed do not open."))
                : Optional.empty();
    }
}
