package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.model.values.ValueType;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.units.Angle;
import org.lintel.units.Count;
import org.lintel.units.UnitSystem;

/** Public school buildings that are built to be moved (§141(d), §143(a)8). */
final class Relocatables {
    private enum Certification {
        NO,
        NAMED_ZONES,
        ANY_ZONE
    }

    /** Climate zones between commas. */
    private record Zones(List<Integer> numbers) {}

    private enum ZoneList implements ValueType<Zones> {
        TYPE;

        @Override
        public Class<Zones> valueClass() {
            return Zones.class;
        }

        @Override
        public Zones parse(String text, String unit) throws InputException {
            Set<Integer> zones = new LinkedHashSet<>();
            for (String zone : text.split("[,;]", -1)) {
                zones.add(Integer.valueOf(Title24Inputs.CLIMATE_ZONE.type().parse(zone, "")));
            }
            return new Zones(List.copyOf(zones));
        }

        @Override
        public String format(Zones zones, UnitSystem system) {
            return zones.numbers().stream().map(String::valueOf).collect(Collectors.joining(","));
        }

        @Override
        public String hint() {
            return "climate zones between commas";
        }
    }

    private record Run(Site site, Criterion<?> criterion) {}

    private static final Input<Certification> RELOCATABLE =
            Input.setting("relocatable", "Relocatable public school, certified for", Choice.of(Certification.class));
    private static final Input<Zones> CERTIFIED_ZONES =
            Input.setting("certified-zones", "Zones that a relocatable school is certified for", ZoneList.TYPE);
    private static final Input<Count> COMPLYING_RUNS = Input.setting(
            "complying-rotations",
            "Rotations and zones that comply in the approved program",
            Amount.between(0, 192, Count.EACH));
    static final List<Input<?>> INPUTS = List.of(RELOCATABLE, CERTIFIED_ZONES, COMPLYING_RUNS);

    private static final List<Integer> SEVEREST_ZONES = List.of(14, 15, 16);
    private static final int ROTATIONS = 12;
    private static final Angle STEP = Angle.DEGREES.of(30);

    private Relocatables() {}

    static boolean isOne(Design design) {
        return certification(design) != Certification.NO;
    }

    static boolean isForAnyZone(Design design) {
        return certification(design) == Certification.ANY_ZONE;
    }

    static Optional<String> exemption(Inspection check) {
        return isOne(check.design())
                ? Optional.empty()
                : Optional.of(
                        "This is for a relocatable public school building, which the setting relocatable declares.");
    }

    static Site site(Design design) {
        Site fixed = Site.of(design);
        return switch (certification(design)) {
            case NO -> fixed;
            case NAMED_ZONES -> new Site(design.setting(CERTIFIED_ZONES).map(Zones::numbers), Angle.ZERO);
            case ANY_ZONE -> new Site(Value.of(SEVEREST_ZONES, Source.code("§141(d)")), Angle.ZERO);
        };
    }

    /** The overall method is shown for one zone at a time: here the first, with the building as it is modelled. */
    static Proposal2005 inFirstZone(Proposal2005 proposal) {
        Site site = proposal.site();
        return site.zones().optional().orElse(List.of()).size() > 1
                ? proposal.at(new Site(site.zone().map(List::of), Angle.ZERO))
                : proposal;
    }

    /** A finding for each zone, told by the worst of its twelve rotations. */
    static void rotate(Inspection check, Proposal2005 proposal) {
        Value<List<Integer>> zones = proposal.site().zones();
        if (!zones.isKnown()) {
            check.finding().given(zones).undetermined("The zones that the building is certified for are not entered.");
        } else if (check.path().equals(Optional.of(EnvelopeChapter.PERFORMANCE))) {
            Count needed =
                    Count.EACH.of(ROTATIONS * zones.optional().orElseThrow().size());
            check.finding()
                    .requires(Figure.of(
                                    "number of complying runs", check.design().setting(COMPLYING_RUNS), Count.DIMENSION)
                            .atLeast(Figure.exactly("runs needed", needed, Source.code("12 rotations in each zone"))));
        } else {
            zones.optional().orElseThrow().forEach(zone -> rotate(check, proposal, zone));
        }
    }

    private static void rotate(Inspection check, Proposal2005 proposal, int zone) {
        List<Run> runs = new ArrayList<>();
        for (int step = 0; step < ROTATIONS; step++) {
            Site site = new Site(proposal.site().zones().map(all -> List.of(zone)), STEP.times(step));
            Balance balance = proposal.at(site).balance();
            runs.add(new Run(site, balance.heatLoss()));
            runs.add(new Run(site, balance.heatGain()));
        }
        Verdict verdict =
                Verdicts.all(runs.stream().map(run -> run.criterion().verdict()).toList());
        Run worst = runs.stream()
                .filter(run -> run.criterion().verdict() == verdict)
                .max(Comparator.comparingDouble(
                        run -> run.criterion().actual().least().base()
                                / run.criterion().limit().most().base()))
                .orElseThrow();
        Draft finding = check.finding()
                .part("zone-" + zone)
                .about("Zone " + zone + ", turned " + worst.site().turn().format(UnitSystem.INCH_POUND))
                .total()
                .requires(worst.criterion())
                .remarking("This is the worst of the 12 rotations.");
        for (Run run : runs) {
            finding.given(new Value.Unknown<>(run.criterion().actual().needs()))
                    .given(new Value.Unknown<>(run.criterion().limit().needs()));
        }
    }

    private static Certification certification(Design design) {
        return design.setting(RELOCATABLE).optional().orElse(Certification.NO);
    }
}
