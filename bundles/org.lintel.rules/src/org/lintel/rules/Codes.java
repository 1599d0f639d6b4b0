package org.lintel.rules;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lintel.model.values.InputException;
import org.lintel.rules.pack.Packs;

/** The energy codes that are installed. */
public final class Codes {
    static final String EXTENSION_POINT = "org.lintel.rules.codes";

    private static List<EnergyCode> installed;

    private Codes() {}

    /** In the order of their ids. */
    public static synchronized List<EnergyCode> all() {
        if (installed == null) {
            Map<String, EnergyCode> byId = new TreeMap<>();
            List<EnergyCode> found =
                    inEquinox() ? RegistryCodes.read() : ClasspathCodes.read(Codes.class.getClassLoader());
            found.forEach(code -> byId.putIfAbsent(code.id(), code));
            installed = List.copyOf(byId.values());
        }
        return installed;
    }

    /** @param reference the id of an installed code, or the path of a rule pack */
    public static EnergyCode get(String reference) throws InputException {
        return Packs.isNamed(reference) ? Packs.get(reference) : installed(reference);
    }

    /** As {@link #get}, but a pack is read afresh. */
    public static EnergyCode load(String reference) throws InputException {
        return Packs.isNamed(reference) ? Packs.read(reference) : installed(reference);
    }

    public static EnergyCode installed(String id) throws InputException {
        for (EnergyCode code : all()) {
            if (code.id().equalsIgnoreCase(id.strip())) {
                return code;
            }
        }
        String ids = all().stream().map(EnergyCode::id).collect(Collectors.joining(", "));
        throw new InputException(
                "unknown code '" + id + "'; " + (ids.isEmpty() ? "no code is installed" : "the codes are " + ids));
    }

    /** Asks no Eclipse class, because opening its signed jars would slow the start of the command line. */
    private static boolean inEquinox() {
        return Codes.class.getResource("Codes.class").getProtocol().startsWith("bundle");
    }
}
