package org.lintel.rules.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Power;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** The lighting that counts against an allowance: that of conditioned and semi-conditioned rooms, less living quarters. */
public final class InstalledLighting {
    /** @param share 1, or from 0 to 1 while the room may be living quarters */
    public record Room(Space space, Figure<Ratio> share, Figure<Power> power) {
        /** What the room adds to a total. */
        public <Q extends Quantity<Q>> Figure<Q> counted(Figure<Q> amount) {
            return share.isExact()
                    ? amount.given(share.assumed())
                    : amount.with(share, amount.name() + ", if it counts", "living quarters are exempt", Q::times);
        }
    }

    private final Design design;
    private final Function<Luminaire, Value<Power>> rating;
    private final List<Room> rooms = new ArrayList<>();
    private final List<Luminaire> luminaires = new ArrayList<>();
    private final List<Figure<Power>> outsideRooms = new ArrayList<>();
    private final List<Space> unlit = new ArrayList<>();
    /** What decided which rooms count. */
    private final List<Value<?>> grounds = new ArrayList<>();

    private final List<Luminaire> unplaced;
    private final Value<Boolean> roomsAreComplete;
    private final Figure<Power> total;

    /** @param exemption whether a room is living quarters that {@code clause} leaves out */
    public InstalledLighting(Design design, Function<Space, OneOf<Boolean>> exemption, Source clause) {
        this(design, exemption, clause, luminaire -> stated(design, luminaire, Inputs.WATTS));
    }

    /** @param rating the power that a code counts for a luminaire */
    public InstalledLighting(
            Design design,
            Function<Space, OneOf<Boolean>> exemption,
            Source clause,
            Function<Luminaire, Value<Power>> rating) {
        this(
                design,
                Rooms.of(design, Conditioning.CONDITIONED, Conditioning.SEMI_CONDITIONED),
                exemption,
                clause,
                rating);
    }

    /** @param regulated the rooms whose lighting the code limits */
    public InstalledLighting(
            Design design,
            List<Space> regulated,
            Function<Space, OneOf<Boolean>> exemption,
            Source clause,
            Function<Luminaire, Value<Power>> rating) {
        this.rating = rating;
        this.design = design;
        design.elements(Space.class).forEach(space -> grounds.add(design.conditioning(space)));
        for (Space space : regulated) {
            OneOf<Boolean> exempt = exemption.apply(space);

            if (exempt.is(true)) {
                grounds.addAll(exempt.grounds());
            } else {
                Figure<Ratio> share = exempt.figure(
                        "share of " + Rooms.name(space) + " that counts",
                        clause,
                        yes -> Ratio.FRACTION.of(yes ? 0 : 1));
                rooms.add(new Room(space, share, power(space)));
            }
        }
        unplaced = design.elements(Luminaire.class).stream()
                .filter(luminaire -> luminaire.getSpace() == null)
                .toList();
        roomsAreComplete = design.rooms().isEmpty() ? new Value.Unknown<>(List.of()) : Rooms.areComplete(design);
        total = sum();
    }

    /** The lighting of one room, whatever its use. */
    public static Figure<Power> ofRoom(Design design, Space room) {
        return new InstalledLighting(
                        design,
                        List.of(room),
                        any -> OneOf.just(false),
                        Source.geometry(),
                        luminaire -> stated(design, luminaire, Inputs.WATTS))
                .rooms
                .get(0)
                .power();
    }

    /** For a code that counts unconditioned rooms too. */
    public static InstalledLighting ofAllRooms(
            Design design, Function<Space, OneOf<Boolean>> exemption, Source clause) {
        return new InstalledLighting(
                design, design.rooms(), exemption, clause, luminaire -> stated(design, luminaire, Inputs.WATTS));
    }

    public static List<Luminaire> luminairesIn(Space room) {
        return room.getFixtures().stream()
                .filter(Luminaire.class::isInstance)
                .map(Luminaire.class::cast)
                .toList();
    }

    public List<Room> rooms() {
        return rooms;
    }

    /** Those that are in the total. */
    public List<Luminaire> luminaires() {
        return luminaires;
    }

    /** The terms of the total that belong to no room. */
    public List<Figure<Power>> outsideRooms() {
        return outsideRooms;
    }

    public Figure<Power> total() {
        return total;
    }

    public Value<Boolean> roomsAreComplete() {
        return roomsAreComplete;
    }

    /** What a reader must know about the total. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (design.elements(Luminaire.class).isEmpty() && !unlit.isEmpty()) {
            remarks.add("The model has no luminaires.");
        } else if (!unlit.isEmpty()) {
            String names = unlit.stream().limit(3).map(Rooms::name).collect(Collectors.joining(", "));
            remarks.add("There is no luminaire in " + names
                    + (unlit.size() > 3 ? " and " + (unlit.size() - 3) + " more" : "")
                    + "; enter lighting-watts, 0 for an unlit room.");
        }
        long unrated = luminaires.stream()
                .filter(luminaire -> !rating.apply(luminaire).isKnown())
                .count();
        if (unrated > 0) {
            remarks.add("The wattage is missing for " + count(unrated) + ".");
        }
        if (!design.rooms().isEmpty() && !roomsAreComplete.isKnown()) {
            remarks.add("A part of the building has windows but no IfcSpace.");
        }
        return remarks;
    }

    private Figure<Power> sum() {
        List<Figure<Power>> terms = new ArrayList<>();
        rooms.forEach(room -> terms.add(room.counted(room.power())));
        if (!unplaced.isEmpty()) {
            outsideRooms.add(power("lighting in no room", unplaced)
                    .assuming("Luminaires that are in no room are counted as indoor lighting (" + count(unplaced.size())
                            + ")."));
        }
        if (!roomsAreComplete.isKnown()) {
            outsideRooms.add(Figure.of(
                    "lighting where there is no IfcSpace", roomsAreComplete.map(any -> Power.ZERO), Power.DIMENSION));
        }
        terms.addAll(outsideRooms);
        return Figure.sum("installed lighting power", terms, Power.DIMENSION)
                .given(grounds)
                .given(roomsAreComplete);
    }

    /** A room without luminaires is one whose lighting is not modelled, not one that has none. */
    private Figure<Power> power(Space space) {
        String name = "lighting in " + Rooms.name(space);
        Value<Power> whole = stated(design, space, Inputs.LIGHTING_WATTS);
        List<Luminaire> fitted = luminairesIn(space);
        Value<SpaceUse> use = design.value(space, Inputs.SPACE_USE);
        if (whole.isKnown()) {
            return Figure.of(name, whole, Power.DIMENSION);
        } else if (!fitted.isEmpty()) {
            return power(name, fitted);
        } else if (use.optional().equals(Optional.of(SpaceUse.SHAFT))) {
            return Figure.of(name, Value.assumed(Power.ZERO, "A shaft with no luminaire is unlit."), Power.DIMENSION)
                    .given(use);
        }
        unlit.add(space);
        // Either settles it: a total for the room, or luminaires with their watts from another model.
        List<Need> needs = List.of(new Need(Inputs.LIGHTING_WATTS, space), new Need(Inputs.WATTS, space));
        return Figure.of(name, new Value.Unknown<Power>(needs), Power.DIMENSION);
    }

    private Figure<Power> power(String name, List<Luminaire> fitted) {
        luminaires.addAll(fitted);
        Map<Optional<Value.Known<Power>>, List<Value<Power>>> alike = new LinkedHashMap<>();
        for (Luminaire luminaire : fitted) {
            Value<Power> watts = rating.apply(luminaire);
            alike.computeIfAbsent(watts.known(), key -> new ArrayList<>()).add(watts);
        }
        List<Figure<Power>> terms = new ArrayList<>();
        alike.forEach((watts, all) -> {
            String rating = watts.map(known -> " of " + known.value().format(UnitSystem.INCH_POUND))
                    .orElse("");
            Value<Power> together = all.get(0).map(each -> each.times(all.size()));
            terms.add(Figure.of(name + ", " + count(all.size()) + rating, together, Power.DIMENSION)
                    .given(all));
        });
        return terms.size() == 1 ? terms.get(0) : Figure.sum(name, terms, Power.DIMENSION);
    }

    /** In a model 0 W means not set; only a reviewer can say that there is no load. */
    public static Value<Power> stated(Design design, Element element, Input<Power> input) {
        Value<Power> value = design.value(element, input);
        boolean unset = !value.isEntered()
                && value.optional().filter(watts -> watts.base() == 0).isPresent();
        return unset ? Value.missing(input, element) : value;
    }

    private static String count(long number) {
        return number + (number == 1 ? " luminaire" : " luminaires");
    }
}
