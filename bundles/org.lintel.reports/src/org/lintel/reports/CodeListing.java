package org.lintel.reports;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Catalogue;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Rule;
import org.lintel.units.Numbers;

/** Lists the installed codes, or what one of them checks and takes. */
public final class CodeListing {
    private CodeListing() {}

    public static String text(List<EnergyCode> codes) {
        Page page = new Page();
        page.table(
                "", codes.stream().map(code -> List.of(code.id(), code.title())).toList());
        return page.toString();
    }

    public static String text(EnergyCode code) {
        Page page = new Page();
        page.line(code.id() + ": " + code.title());
        page.line(code.scope());
        page.heading("Rules");
        page.table(
                Page.INDENT,
                rules(code).stream()
                        .map(rule -> List.of(rule.id(), Choice.word(rule.kind()), rule.title() + ", " + rule.clause()))
                        .toList());
        page.heading("Settings (--set KEY=VALUE)");
        page.table(
                Page.INDENT,
                code.catalogue().settings().stream()
                        .map(setting -> List.of(setting.key(), describe(setting)))
                        .toList());
        page.heading("Inputs (--inputs FILE)");
        page.table(
                Page.INDENT,
                code.catalogue().inputs().stream()
                        .map(input ->
                                List.of(input.key(), describe(input) + " [" + String.join(", ", scopes(input)) + "]"))
                        .toList());
        Catalogue catalogue = code.catalogue();
        for (ItemKind kind : catalogue.itemKinds()) {
            page.heading(kind.label() + " (target " + kind.target(kind.listing().isPresent() ? "NAME" : "ROW") + ")");
            page.table(
                    Page.INDENT,
                    catalogue.inputs(kind).stream()
                            .map(input -> List.of(input.key(), describe(input)))
                            .toList());
        }
        return page.toString();
    }

    public static byte[] json(List<EnergyCode> codes) throws IOException {
        return Json.document(json -> json.objects("codes", codes, CodeListing::code));
    }

    public static byte[] json(EnergyCode code) throws IOException {
        return Json.document(json -> {
            code(json, code);
            json.objects("rules", rules(code), CodeListing::rule);
            json.objects("settings", code.catalogue().settings(), CodeListing::input);
            Catalogue catalogue = code.catalogue();
            json.objects(
                    "inputs",
                    Stream.concat(
                                    catalogue.inputs().stream(),
                                    catalogue.itemKinds().stream().flatMap(kind -> catalogue.inputs(kind).stream()))
                            .toList(),
                    CodeListing::input);
        });
    }

    /** Its label, with its choices or its units. */
    static String describe(Input<?> input) {
        String units = input.type().dimension().stream()
                .flatMap(dimension -> dimension.units().stream())
                .map(unit -> unit.symbol().isEmpty() ? range(input) : unit.symbol())
                .collect(Collectors.joining(" or "));
        String values = units.isEmpty() ? input.type().hint() : units;
        return input.label() + (values.isEmpty() ? "" : ": " + values);
    }

    /** A rule that is repeated for several systems is listed with the first. */
    private static List<Rule> rules(EnergyCode code) {
        Set<String> listed = new HashSet<>();
        return code.rules().stream().filter(rule -> listed.add(rule.id())).toList();
    }

    private static String range(Input<?> input) {
        return input.type() instanceof Amount<?> amount
                ? Numbers.format(amount.least().base()) + " to "
                        + Numbers.format(amount.most().base())
                : "a number";
    }

    private static void code(Json json, EnergyCode code) throws IOException {
        json.text("id", code.id());
        json.text("title", code.title());
        json.text("scope", code.scope());
    }

    private static void rule(Json json, Rule rule) throws IOException {
        json.text("id", rule.id());
        json.text("title", rule.title());
        json.text("clause", rule.clause());
        json.text("system", rule.system().getLiteral());
        json.text("kind", Choice.word(rule.kind()));
        json.texts("paths", rule.paths());
    }

    private static void input(Json json, Input<?> input) throws IOException {
        json.text("key", input.key());
        json.text("label", input.label());
        json.texts("of", scopes(input));
        json.text(
                "unit",
                input.type().dimension().map(kind -> kind.baseUnit().symbol()).orElse(null));
        json.texts("choices", input.type().choices());
    }

    private static List<String> scopes(Input<?> input) {
        return input.item()
                .map(kind -> List.of(kind.key()))
                .orElseGet(() -> input.scopes().stream().map(Choice::word).toList());
    }
}
