package org.lintel.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.rules.Codes;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.Setup;

/** Starts each test with the sample checked for an office in climate zone 12, and fails it on any error in the log. */
abstract class OnTheSample {
    static final Path SAMPLE = Path.of(System.getProperty("lintel.root"), "samples", "office.ifc");

    private static int errorsSeen;

    final Session session = Session.get();

    static Setup office(String climateZone) throws InputException {
        return new Setup(
                Optional.of(Codes.get("ca-t24-1998")),
                List.of(
                        Entry.setting("climate-zone", climateZone, "test"),
                        Entry.setting("building-use", "office", "test")));
    }

    /** Answers what is not a matter of the model: the certificates and the switching. */
    static void attestTheRest() throws InputException {
        Setup setup = Session.get().setup();
        Stream<Entry> more = Stream.of(
                new Entry(Target.parse("rule:*"), "attested", "yes", "", "", "test"),
                new Entry(Target.parse("kind:space"), "window-lamps-switched", "1", "", "", "test"));
        await(Session.get()
                .apply(new Setup(
                        setup.code(),
                        Stream.concat(setup.entries().stream(), more).toList())));
    }

    static <T> T await(CompletableFuture<T> work) {
        Screen.waitUntil(work::isDone);
        return work.join();
    }

    @BeforeEach
    void checkTheSample() throws InputException {
        if (session.outcome().map(Outcome::files).equals(Optional.of(List.of(SAMPLE)))) {
            await(session.apply(office("12")));
        } else {
            await(session.open(List.of(SAMPLE), office("12")));
        }
        session.markSaved();
        session.setFocus(Focus.NONE, null);
        // A change of search puts the tree back as it first opened.
        search("nothing");
        search("");
    }

    static void search(String text) {
        Screen.all(Screen.model().getParent().getParent(), Text.class)
                .findFirst()
                .orElseThrow()
                .setText(text);
    }

    /** Else the workbench would ask about it when the harness closes it. */
    @AfterEach
    void leaveNoUnsavedWork() {
        session.markSaved();
    }

    /** A view that throws is only logged. */
    @AfterEach
    void nothingWasLoggedAsAnError() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        String text = Files.exists(log) ? Files.readString(log) : "";
        List<String> errors = Arrays.stream(text.split("!ENTRY "))
                .filter(entry -> entry.matches("(?s)\\S+ 4 .*"))
                .toList();
        List<String> fresh = errors.subList(errorsSeen, errors.size());
        errorsSeen = errors.size();
        assertEquals(List.of(), fresh);
    }
}
