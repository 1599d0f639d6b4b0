package org.lintel.markups.bcf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Moves a file's elements between where the older versions have them and where 3.0 does. */
final class Layout {
    private static final double NARROWEST = 45;
    private static final double WIDEST = 60;
    /** Holds a field of view that 2.1 does not allow. */
    private static final String TRUE_FIELD = "TrueFieldOfView";

    private Layout() {}

    /** Goes by what is there and not by bcf.version, which can be missing or wrong. */
    static void upgradeMarkup(Xml markup, Xml topic) {
        markup.flattened().forEach(element -> element.renameAttribute("isExternal", "IsExternal"));
        markup.all("Header").forEach(header -> gather(header, "File", header, "Files", "File"));
        gather(topic, "ReferenceLink", topic, "ReferenceLinks", "ReferenceLink");
        gather(topic, "Labels", topic, "Labels", "Label");
        gather(topic, "DocumentReferences", topic, "DocumentReferences", "DocumentReference");
        gather(topic, "DocumentReference", topic, "DocumentReferences", "DocumentReference");
        gather(topic, "RelatedTopics", topic, "RelatedTopics", "RelatedTopic");
        gather(topic, "RelatedTopic", topic, "RelatedTopics", "RelatedTopic");
        gather(markup, "Comment", topic, "Comments", "Comment");
        gather(markup, "Viewpoints", topic, "Viewpoints", "ViewPoint");
        for (Xml reference : topic.all("DocumentReferences", "DocumentReference")) {
            if (Values.isTrue(reference.takeAttribute("IsExternal"))) {
                reference.all("ReferencedDocument").forEach(document -> document.name = "Url");
            }
        }
    }

    static void upgradeViewpoint(Xml view) {
        for (Xml components : view.all("Components")) {
            components.remove("Component").forEach(component -> sort(component, components));
            components
                    .remove("ViewSetupHints")
                    .forEach(hints -> visibility(components).children.add(hints));
            components
                    .all("Coloring", "Color")
                    .forEach(colour -> gather(colour, "Component", colour, "Components", "Component"));
        }
        gather(view, "Bitmaps", view, "Bitmaps", "Bitmap");
        gather(view, "Bitmap", view, "Bitmaps", "Bitmap");
        for (Xml format : view.all("Bitmaps", "Bitmap", "Bitmap")) {
            format.name = "Format";
            format.text(format.text().toLowerCase(Locale.ROOT));
        }
        for (Xml camera : view.all("PerspectiveCamera")) {
            camera.take(TRUE_FIELD)
                    .ifPresent(field -> camera.open("FieldOfView").text(field));
        }
    }

    /** For a markup that has been fitted to the schema. */
    static void downgradeMarkup(Xml markup) {
        Xml topic = markup.open("Topic");
        markup.all("Header").forEach(header -> scatter(header, "Files", "File"));
        for (Xml reference : topic.all("DocumentReferences", "DocumentReference")) {
            for (Xml url : reference.all("Url")) {
                url.name = "ReferencedDocument";
                reference.attribute("IsExternal", true);
            }
        }
        for (Xml comment : topic.all("Comments", "Comment")) {
            if (comment.first("Comment").isEmpty()) {
                comment.children.add(2, new Xml("Comment"));
            }
        }
        markup.children.addAll(topic.remove("Comments"));
        markup.children.addAll(topic.remove("Viewpoints"));
        scatter(markup, "Comments", "Comment");
        scatter(markup, "Viewpoints", "Viewpoints");
        scatter(topic, "ReferenceLinks", "ReferenceLink");
        scatter(topic, "Labels", "Labels");
        scatter(topic, "DocumentReferences", "DocumentReference");
        scatter(topic, "RelatedTopics", "RelatedTopic");
        markup.flattened().forEach(element -> element.renameAttribute("IsExternal", "isExternal"));
    }

    /** For a viewpoint that has been fitted to the schema. */
    static void downgradeViewpoint(Xml view) {
        for (Xml components : view.all("Components")) {
            List<Xml> colours = components.remove("Coloring");
            List<Xml> hints = visibility(components).remove("ViewSetupHints");
            components.children.addAll(0, hints);
            components.children.addAll(colours);
        }
        for (Xml colour : view.all("Components", "Coloring", "Color")) {
            colour.attribute("Color", colour.attribute("Color").toUpperCase(Locale.ROOT));
            scatter(colour, "Components", "Component");
        }
        for (Xml format : view.all("Bitmaps", "Bitmap", "Format")) {
            format.name = "Bitmap";
            format.text(format.text().toUpperCase(Locale.ROOT));
        }
        scatter(view, "Bitmaps", "Bitmap");
        for (Xml camera : view.all("PerspectiveCamera")) {
            Xml field = camera.open("FieldOfView");
            double degrees = Double.parseDouble(field.text());
            if (degrees < NARROWEST || degrees > WIDEST) {
                camera.open(XmlText.KEPT).with(TRUE_FIELD, field.text());
                field.text(String.valueOf(degrees < NARROWEST ? NARROWEST : WIDEST));
            }
        }
    }

    /** Before 2.1 there was one list of components, each saying how it is shown. */
    private static void sort(Xml component, Xml components) {
        String selected = component.takeAttribute("Selected");
        String visible = component.takeAttribute("Visible");
        String colour = component.takeAttribute("Color");
        boolean hidden = !visible.isEmpty() && !Values.isTrue(visible);
        if (Values.isTrue(selected) || selected.isEmpty() && !hidden) {
            components.open("Selection").children.add(component);
        } else if (!hidden && colour.isEmpty()) {
            components.children.add(component.attribute("Selected", selected));
        }
        if (hidden) {
            visibility(components).open("Exceptions").children.add(component);
        }
        if (!colour.isEmpty()) {
            components
                    .open("Coloring")
                    .append("Color")
                    .attribute("Color", colour)
                    .children
                    .add(component);
        }
    }

    private static Xml visibility(Xml components) {
        return components
                .first("Visibility")
                .orElseGet(() -> components.append("Visibility").attribute("DefaultVisibility", true));
    }

    /** Moves loose items into a list. One that is already such a list gives up its items. */
    private static void gather(Xml from, String loose, Xml to, String list, String item) {
        for (Xml element : from.remove(loose)) {
            boolean isList = loose.equals(list)
                    && element.first(item)
                            .filter(inner ->
                                    !item.equals("Bitmap") || inner.text().isEmpty())
                            .isPresent();
            if (isList) {
                to.open(list).attributes.putAll(element.attributes);
                to.open(list).children.addAll(element.children);
            } else if (!element.isEmpty()) {
                element.name = item;
                to.open(list).children.add(element);
            }
        }
    }

    /** Puts a list's items in its place. */
    private static void scatter(Xml parent, String list, String loose) {
        List<Xml> children = new ArrayList<>();
        for (Xml child : parent.children) {
            if (child.name.equals(list)) {
                child.children.stream()
                        .filter(item -> !item.name.equals(XmlText.KEPT))
                        .forEach(item -> item.name = loose);
                children.addAll(child.children);
            } else {
                children.add(child);
            }
        }
        parent.children.clear();
        parent.children.addAll(children);
    }
}
