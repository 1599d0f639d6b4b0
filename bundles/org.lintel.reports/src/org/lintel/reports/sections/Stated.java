package org.lintel.reports.sections;

import java.util.List;
import java.util.Optional;
import org.lintel.model.Subject;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;

/** A known value in words, with where it came from. */
record Stated(Input<?> input, String text, Source source) {

    /** These correct the take-off or settle a problem, and are reported as such. */
    private static final List<Input<?>> NO_VALUES =
            List.of(Inputs.FACING, Inputs.SURFACE_KIND, Inputs.PROBLEM_ACCEPTED);

    static <T> Optional<Stated> of(Dossier dossier, Subject subject, Input<T> input) {
        return of(dossier, input, dossier.design().value(subject, input));
    }

    static <T> Optional<Stated> of(Dossier dossier, Input<T> input, Value<T> value) {
        return value.known()
                .map(known -> new Stated(input, input.type().format(known.value(), dossier.units()), known.source()));
    }

    /** Those of the inputs that are known for this subject. */
    static List<Stated> all(Dossier dossier, Subject subject, List<Input<?>> inputs) {
        return inputs.stream()
                .flatMap(input -> of(dossier, subject, input).stream())
                .toList();
    }

    static List<Input<?>> inputs(Dossier dossier, Scope scope) {
        return dossier.catalogue().inputs().stream()
                .filter(input -> input.scopes().contains(scope) && !NO_VALUES.contains(input))
                .toList();
    }
}
