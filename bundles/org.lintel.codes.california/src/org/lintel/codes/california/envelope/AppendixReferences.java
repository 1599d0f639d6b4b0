package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Attestation;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.model.values.ValueType;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Table;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** Under the standards of 2005, the U-value of an opaque assembly comes from a cell of Joint Appendix IV. */
record AppendixReferences(Table tables) {
    /** @param cell its column's letter and its row's number */
    record Reference(String table, String cell) {
        @Override
        public String toString() {
            return "IV." + table + " " + cell;
        }
    }

    private enum Citation implements ValueType<Reference> {
        TYPE;

        private static final Pattern FORM = Pattern.compile("IV\\.([1-9]\\d?)[ ,-]*([A-Z]{1,2}\\d{1,3})");

        @Override
        public Class<Reference> valueClass() {
            return Reference.class;
        }

        @Override
        public Reference parse(String text, String unit) throws InputException {
            Matcher parts = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
            if (!parts.matches()) {
                throw new InputException("'" + text + "' is not " + hint());
            }
            return new Reference(parts.group(1), parts.group(2));
        }

        @Override
        public String format(Reference reference, UnitSystem system) {
            return reference.toString();
        }

        @Override
        public String hint() {
            return "a table and a cell of Joint Appendix IV, such as IV.9 C25";
        }
    }

    static final String RULE = "ca2005.env.u-reference";
    static final Input<Reference> REFERENCE =
            Input.of("u-reference", "Cell of Joint Appendix IV", Citation.TYPE, Scope.WALL, Scope.ROOF, Scope.FLOOR);

    /** One finding for each type of assembly whose U-value the reported path relies on. */
    void check(Inspection check, Proposal proposal) {
        boolean singly = check.path().equals(Optional.of(EnvelopeChapter.COMPONENT));
        Map<String, List<Surface>> byType = new LinkedHashMap<>();
        for (Surface surface : proposal.exterior().opaque()) {
            if (!singly
                    || proposal.byInsulation(surface).verdict() != Verdict.PASS
                            && proposal.byU(surface).verdict() != Verdict.FAIL) {
                byType.computeIfAbsent(
                                Choice.word(surface.getKind()) + "/" + TypeNames.of(surface), type -> new ArrayList<>())
                        .add(surface);
            }
        }
        byType.forEach((type, surfaces) -> Proviso.all(surfaces.stream()
                        .map(surface -> isCited(proposal, surface))
                        .toList())
                .conclude(check.finding().part(type).listing(Surfaces.elements(surfaces)), check.units()));
    }

    private Proviso isCited(Proposal proposal, Surface surface) {
        Design design = proposal.design();
        Value<Reference> cited = design.value(surface, REFERENCE);
        boolean entered = design.value(surface, Inputs.U_VALUE).isEntered();
        Value<UValue> u = entered ? design.value(surface, Inputs.U_VALUE) : Value.missing(Inputs.U_VALUE, surface);
        if (!cited.isKnown()) {
            boolean attested = design.answers()
                    .forRule(RULE, Inputs.ATTESTED)
                    .flatMap(Value::optional)
                    .equals(Optional.of(Attestation.YES));
            return entered && attested
                    ? Proviso.stated(
                                    Verdict.PASS,
                                    "The U-value is entered, and attested to be that of Joint Appendix IV.")
                            .given(Value.assumed(
                                    true,
                                    "The cell of Joint Appendix IV is cited on the plans, and not in u-reference."))
                    : Proviso.stated(
                                    Verdict.UNDETERMINED,
                                    "The U-value is provisional until it is taken from a cell of Joint Appendix IV.")
                            .given(cited)
                            .given(u);
        }
        Reference reference = cited.optional().orElseThrow();
        if (!fits(reference.table(), surface, proposal.classes().framing(surface))) {
            return Proviso.stated(
                            Verdict.FAIL,
                            "Table IV." + reference.table() + " is not for a " + Choice.word(surface.getKind())
                                    + " of this construction.")
                    .remediedBy("a cell of the table for its construction");
        }
        return (entered
                        ? Proviso.stated(Verdict.PASS, "The U-value is entered from " + reference + ".")
                                .given(
                                        Value.assumed(
                                                true,
                                                "Lintel does not hold Joint Appendix IV; an entered U-value is taken to be that of its cell."))
                        : Proviso.stated(Verdict.UNDETERMINED, "Enter the U-value of " + reference + "."))
                .noting(finding -> finding.given(Inputs.U_VALUE, u));
    }

    /** A table that the manual does not describe may be for anything. */
    private boolean fits(String table, Surface surface, OneOf<Framing> framing) {
        if (!tables.has(table)) {
            return true;
        }
        List<String> constructions = tables.words(table, "construction");
        return tables.text(table, "surface").equals(Choice.word(surface.getKind()))
                && (constructions.contains("any")
                        || framing.cases().stream().map(Choice::word).anyMatch(constructions::contains));
    }
}
