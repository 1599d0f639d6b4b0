package org.lintel.review.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoreTest {
    @TempDir
    Path folder;

    private static String key(int digit) {
        return String.valueOf(digit).repeat(64);
    }

    private static ByteBuffer content(int size) {
        byte[] bytes = new byte[size];
        Arrays.fill(bytes, (byte) 7);
        return ByteBuffer.wrap(bytes);
    }

    private Path entry(int digit) {
        return folder.resolve(key(digit) + ".building");
    }

    private List<String> names() {
        return Stream.of(folder.toFile().list()).sorted().toList();
    }

    @Test
    void theEntryUsedLeastRecentlyGoesFirst() throws IOException {
        Store store = new Store(folder, 2500);
        for (int i = 1; i <= 2; i++) {
            store.write(key(i), content(1000));
            Files.setLastModifiedTime(entry(i), FileTime.fromMillis(i * 10_000L));
        }
        assertEquals(Optional.of(content(1000)), store.read(key(1)));
        store.write(key(3), content(1000));
        store.write(key(4), content(2500));
        assertEquals(List.of(key(1) + ".building", key(3) + ".building"), names());
    }

    @Test
    void removesAbandonedDraftsAndNothingElse() throws IOException {
        for (String name : List.of(".lintel-a.tmp", "notes.building")) {
            Files.setLastModifiedTime(Files.write(folder.resolve(name), new byte[5000]), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve(".lintel-b.tmp"));
        new Store(folder, 100).write(key(1), content(10));
        assertEquals(List.of(".lintel-b.tmp", key(1) + ".building", "notes.building"), names());
    }

    @Test
    void noticesAnyChangedByteAnyCutAndAnotherName() throws IOException {
        Store store = new Store(folder, 1000);
        store.write(key(1), content(20));
        Files.copy(entry(1), entry(2));
        assertEquals(Optional.empty(), store.read(key(2)));
        byte[] whole = Files.readAllBytes(entry(1));
        for (int i = 0; i < whole.length; i++) {
            Files.write(entry(1), Arrays.copyOf(whole, i));
            assertEquals(Optional.empty(), store.read(key(1)));
            byte[] changed = whole.clone();
            changed[i]++;
            Files.write(entry(1), changed);
            assertEquals(Optional.empty(), store.read(key(1)));
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A file that is being read cannot be replaced there.")
    void runsAtOnceSeeOnlyWholeEntries() throws Exception {
        Callable<Boolean> run = () -> {
            Store store = new Store(folder, 1 << 20);
            boolean whole = true;
            for (int i = 0; i < 20; i++) {
                store.write(key(1), content(100_000));
                whole &= store.read(key(1)).equals(Optional.of(content(100_000)));
            }
            return whole;
        };
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Boolean> whole : threads.invokeAll(List.of(run, run, run))) {
                assertTrue(whole.get());
            }
        } finally {
            threads.shutdown();
        }
        assertEquals(List.of(key(1) + ".building"), names());
    }

    @ParameterizedTest
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "These paths are not absolute there.")
    @CsvSource(textBlock = """
            # system,   home, variable,       value, folder
            Linux,      /me,  NONE,           x,     /me/.cache/lintel/imports
            Linux,      /me,  XDG_CACHE_HOME, /big,  /big/lintel/imports
            Linux,      /me,  XDG_CACHE_HOME, here,  /me/.cache/lintel/imports
            Linux,      ?,    NONE,           x,
            Mac OS X,   /me,  NONE,           x,     /me/Library/Caches/Lintel/imports
            Windows 11, /me,  LOCALAPPDATA,   /app,  /app/Lintel/cache/imports
            Linux,      /me,  LINTEL_CACHE,   /own,  /own
            Linux,      /me,  LINTEL_CACHE,   off,
            """)
    void liesInThePlatformsCacheFolder(String system, Path home, String variable, String value, Path expected) {
        assertEquals(Optional.ofNullable(expected), ImportCache.folder(system, home, Map.of(variable, value)::get));
    }
}
