package org.lintel.markups.bcf;

import static org.lintel.markups.bcf.Shape.list;
import static org.lintel.markups.bcf.Shape.of;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a version of BCF can hold, in the layout of 3.0. */
record Schema(BcfVersion version) {
    private static final Predicate<String> TEXT = Predicate.not(String::isBlank);
    private static final Predicate<String> FLAG = matching("true|false|0|1");
    private static final Predicate<String> INTEGER = matching("[+-]?\\d{1,9}");
    private static final Predicate<String> NUMBER = Values.NUMBER.asMatchPredicate();
    private static final Predicate<String> GLOBAL_ID = Values.GLOBAL_ID.asMatchPredicate();
    private static final Predicate<String> GUID = Values.GUID.asMatchPredicate();
    private static final Predicate<String> TIME = Values::isTime;
    private static final Shape ID = of("@Guid", GUID).required();

    Shape markup() {
        Shape file = of(
                "File",
                of("@IfcProject", GLOBAL_ID),
                of("@IfcSpatialStructureElement", GLOBAL_ID),
                of("@IsExternal", FLAG),
                text("Filename"),
                of("Date", TIME),
                text("Reference"));
        return of("Markup", of("Header", list("Files", file).required()), topic().required());
    }

    Shape viewpoint() {
        Shape component =
                of("Component", of("@IfcGuid", GLOBAL_ID), text("OriginatingSystem"), text("AuthoringToolId"));
        Shape hints = of(
                "ViewSetupHints",
                of("@SpacesVisible", FLAG),
                of("@SpaceBoundariesVisible", FLAG),
                of("@OpeningsVisible", FLAG));
        Shape colour = of(
                "Color",
                of("@Color", matching("\\p{XDigit}{6}(\\p{XDigit}{2})?")).required(),
                list("Components", component).required());
        Shape bitmap = of(
                "Bitmap",
                of("Format", matching("png|jpg")).required(),
                text("Reference").required(),
                point("Location"),
                point("Normal"),
                point("Up"),
                of("Height", NUMBER).required());
        return of(
                "VisualizationInfo",
                ID,
                of(
                        "Components",
                        list("Selection", component),
                        of("Visibility", of("@DefaultVisibility", FLAG), hints, list("Exceptions", component)),
                        list("Coloring", colour)),
                camera("OrthogonalCamera", of("ViewToWorldScale", NUMBER)),
                camera("PerspectiveCamera", of("FieldOfView", between(0, 180))),
                list("Lines", of("Line", point("StartPoint"), point("EndPoint"))),
                list("ClippingPlanes", of("ClippingPlane", point("Location"), point("Direction"))),
                list("Bitmaps", bitmap));
    }

    private Shape topic() {
        Shape snippet = of(
                "BimSnippet",
                text("@SnippetType").required(),
                of("@IsExternal", FLAG),
                text("Reference").required(),
                text("ReferenceSchema").required());
        Shape document = version == BcfVersion.V3_0
                ? of("DocumentReference", ID, of("DocumentGuid", GUID), text("Url"), text("Description"))
                : of(
                        "DocumentReference",
                        of("@Guid", GUID),
                        text("ReferencedDocument"),
                        text("Url"),
                        text("Description"));
        Shape comment = of(
                "Comment",
                ID,
                of("Date", TIME).required(),
                text("Author").required(),
                text("Comment"),
                of("Viewpoint", ID),
                of("ModifiedDate", TIME),
                text("ModifiedAuthor"));
        return of(
                "Topic",
                ID,
                of("@ServerAssignedId", version == BcfVersion.V3_0 ? TEXT : any -> false),
                text("@TopicType"),
                text("@TopicStatus"),
                list("ReferenceLinks", text("ReferenceLink")),
                text("Title").required(),
                text("Priority"),
                of("Index", INTEGER),
                list("Labels", text("Label")),
                of("CreationDate", TIME).required(),
                text("CreationAuthor").required(),
                of("ModifiedDate", TIME),
                text("ModifiedAuthor"),
                of("DueDate", TIME),
                text("AssignedTo"),
                text("Stage"),
                text("Description"),
                snippet,
                list("DocumentReferences", document),
                list("RelatedTopics", of("RelatedTopic", ID)),
                list("Comments", comment),
                list("Viewpoints", of("ViewPoint", ID, text("Viewpoint"), text("Snapshot"), of("Index", INTEGER))));
    }

    private Shape camera(String name, Shape size) {
        return of(
                name,
                point("CameraViewPoint"),
                point("CameraDirection"),
                point("CameraUpVector"),
                size.required(),
                version == BcfVersion.V3_0
                        ? of("AspectRatio", between(0, Double.MAX_VALUE)).required()
                        : of("AspectRatio", any -> false));
    }

    private static Shape point(String name) {
        return of(
                        name,
                        of("X", NUMBER).required(),
                        of("Y", NUMBER).required(),
                        of("Z", NUMBER).required())
                .required();
    }

    private static Shape text(String name) {
        return of(name, TEXT);
    }

    private static Predicate<String> between(double low, double high) {
        return text ->
                Values.number(text).filter(value -> value > low && value < high).isPresent();
    }

    private static Predicate<String> matching(String pattern) {
        return Pattern.compile(pattern).asMatchPredicate();
    }
}
