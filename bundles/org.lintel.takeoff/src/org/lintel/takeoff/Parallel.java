package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Maps on all cores, in order. Items are handed out one at a time, because one facade can outweigh a thousand sills. */
final class Parallel {
    private Parallel() {}

    static <T, R> List<R> map(List<T> items, Runnable checkCancelled, Function<T, R> job) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                        checkCancelled.run();
                        results.set(i, job.apply(items.get(i)));
                    }
                });
        return results;
    }
}
