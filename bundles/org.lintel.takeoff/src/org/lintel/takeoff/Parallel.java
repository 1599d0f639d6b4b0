package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lintel.geometry.Box;

/** Maps on all cores, in order. Items are handed out one at a time, because one facade can outweigh a thousand sills. */
final class Parallel {
    private static final double STEP = 0.01;
    private static final double DISTRICT = 20;

    private final BooleanSupplier cancelled;
    private final DoubleConsumer progress;
    private double done;
    private double goal;
    private volatile double reported;

    Parallel(BooleanSupplier cancelled, DoubleConsumer progress) {
        this.cancelled = cancelled;
        this.progress = progress;
    }

    /** Says what share of the take-off, roughly, is done once the next list is. */
    Parallel until(double share) {
        goal = share;
        return this;
    }

    <T, R> List<R> map(List<T> items, Function<T, R> job) {
        return map(items, IntStream.range(0, items.size()).toArray(), job);
    }

    /** The same, district by district: the solids that one item meets are then in the processor's cache for the next. */
    <T, R> List<R> mapByPlace(List<T> items, Function<T, Box> place, Function<T, R> job) {
        long[] keys = new long[items.size()];
        for (int i = 0; i < keys.length; i++) {
            Box box = place.apply(items.get(i));
            int district = (int) (box.minX() / DISTRICT) << Short.SIZE | (int) (box.minY() / DISTRICT) & 0xffff;
            keys[i] = (long) district << Integer.SIZE | i;
        }
        return map(
                items, Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray(), job);
    }

    private <T, R> List<R> map(List<T> items, int[] order, Function<T, R> job) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                        if (cancelled.getAsBoolean()) {
                            throw new CancellationException();
                        }
                        report(done + (goal - done) * i / items.size());
                        results.set(order[i], job.apply(items.get(order[i])));
                    }
                });
        done = goal;
        return results;
    }

    private void report(double share) {
        if (share >= reported + STEP) {
            synchronized (this) {
                reported = Math.max(reported, share);
                progress.accept(reported);
            }
        }
    }
}
