package org.lintel.units;

import java.util.List;

/** A length of time. Controls are set in minutes, so that is the base unit. */
public record TimeSpan(double base) implements Quantity<TimeSpan> {
    public static final Unit<TimeSpan> MINUTES = new Unit<>("min", 1, TimeSpan::new, "minute", "minutes");
    public static final Unit<TimeSpan> SECONDS = new Unit<>("s", 1.0 / 60, TimeSpan::new, "seconds");
    public static final Unit<TimeSpan> HOURS = new Unit<>("h", 60, TimeSpan::new, "hour", "hours");
    public static final Dimension<TimeSpan> DIMENSION =
            new Dimension<>("time", TimeSpan.class, MINUTES, List.of(MINUTES, SECONDS, HOURS));
    public static final TimeSpan ZERO = new TimeSpan(0);

    @Override
    public Dimension<TimeSpan> dimension() {
        return DIMENSION;
    }
}
