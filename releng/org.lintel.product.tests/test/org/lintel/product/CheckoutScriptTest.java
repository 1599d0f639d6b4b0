package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.product.Product.Ended;

/** The repository's {@code ./lintel}, in a checkout whose Maven only counts its runs and writes a product that echoes. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutScriptTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo "Maven's log"
            echo built >>builds
            grep -qs broken bundles/a/src/A.java && exit 1
            sleep 0.2
            product=releng/org.lintel.product/target/products/lintel/os/ws/arch
            mkdir -p $product && echo 'printf "[%s]" "$@"; exit 3' >$product/lintel
            """;

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void layOutACheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        write("lintel", Files.readString(Product.ROOT.resolve("lintel")));
        write("releng/product.sh", Files.readString(Product.ROOT.resolve("releng/product.sh")));
        assertTrue(write("mvnw", MAVEN).toFile().setExecutable(true));
        write("bundles/a/src/A.java", "first");
    }

    @Test
    void buildsOnceQuietlyAndPassesOnArgumentsAndStatus() throws Exception {
        Ended first = lintel();
        assertEquals(new Ended(3, "[a b][*]", first.err()), first);
        assertEquals(1, first.err().lines().count(), first.err());
        assertEquals(new Ended(3, "[a b][*]", ""), lintel());
        assertEquals(1, builds());
    }

    @Test
    void buildsAgainWhenASourceChangesOrGoesButNotForATest() throws Exception {
        lintel();
        write("bundles/a/test/ATest.java", "test");
        lintel();
        assertEquals(1, builds());
        Path source = write("bundles/a/src/A.java", "other");
        lintel();
        Files.delete(source);
        lintel();
        assertEquals(3, builds());
    }

    @Test
    void showsTheLogOfAFailedBuildAndDoesNotRunTheOldProduct() throws Exception {
        lintel();
        write("bundles/a/src/A.java", "broken");
        Ended run = lintel();
        assertEquals(new Ended(2, "", run.err()), run);
        assertTrue(run.err().contains("Maven's log"), run.err());
    }

    @Test
    void twoThatStartTogetherBuildOnce() throws Exception {
        String both = "sh \"$0\" x & sh \"$0\" x; wait";
        assertEquals(
                "[x][x]",
                Product.run(Product.command(folder, "sh", "-c", both, checkout.resolve("lintel")))
                        .out());
        assertEquals(1, builds());
    }

    private Ended lintel() throws Exception {
        return Product.run(Product.command(folder, "sh", checkout.resolve("lintel"), "a b", "*"));
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    private Path write(String name, String text) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
