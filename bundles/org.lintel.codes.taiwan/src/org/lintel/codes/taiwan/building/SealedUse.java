package org.lintel.codes.taiwan.building;

import java.util.EnumSet;

/** The sealed, fully cooled spaces of clause 9.1.3. */
public enum SealedUse {
    NONE,
    CLEAN_ROOM,
    OPERATING_THEATRE,
    TELECOM_ROOM,
    COMPUTER_ROOM,
    STUDIO,
    AQUARIUM,
    CINEMA,
    EXHIBITION_HALL,
    PERFORMANCE_HALL,
    ASSEMBLY_HALL,
    BANQUET_HALL,
    COLD_STORE,
    PROCESS,
    STORAGE;

    /** Clause 9.3.4 has a shorter list for large-space buildings. */
    boolean isListedFor(Category category) {
        return category == Category.LARGE_SPACE
                ? EnumSet.range(COMPUTER_ROOM, ASSEMBLY_HALL).contains(this) || this == STORAGE
                : category == Category.AIR_CONDITIONED && this != NONE;
    }
}
