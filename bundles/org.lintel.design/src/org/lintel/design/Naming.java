package org.lintel.design;

import java.util.regex.Pattern;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.values.Target;

/** Whether a target by type, name or GlobalId picks out an element, or the roof or curtain wall that it is a part of. */
public final class Naming {
    private static final Pattern REVIT_ID = Pattern.compile(":\\d{3,}$");

    private Naming() {}

    public static boolean names(Target target, Element element) {
        return names(target, new Wildcard(target.name()), element);
    }

    static boolean names(Target target, Wildcard pattern, Element element) {
        boolean named =
                switch (target.level()) {
                    case TYPE ->
                        element.getType() != null
                                        && namesType(pattern, element.getType().getName())
                                || namesType(pattern, element.getObjectType());
                    case NAME ->
                        pattern.matches(element.getName())
                                || element instanceof Space space && pattern.matches(space.getLongName());
                    case GUID -> target.pattern().equals(element.getGuid());
                    case BUILDING, KIND, RULE, ITEM -> false;
                };
        return named || element.getParent() != null && names(target, pattern, element.getParent());
    }

    /** Revit ends a type's name with its id, which differs from one project or export to the next. */
    public static String withoutRevitId(String typeName) {
        return REVIT_ID.matcher(typeName).replaceFirst("");
    }

    private static boolean namesType(Wildcard pattern, String name) {
        return name != null
                && (pattern.matches(name) || name.indexOf(':') >= 0 && pattern.matches(withoutRevitId(name)));
    }
}
