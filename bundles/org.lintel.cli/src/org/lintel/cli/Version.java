package org.lintel.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote into this bundle's manifest. */
final class Version implements IVersionProvider {
    private static final String BUNDLE = "org.lintel.cli";

    @Override
    public String[] getVersion() throws IOException {
        for (URL url : Collections.list(Version.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
            if (url.getPath().contains(BUNDLE)) {
                try (InputStream stream = url.openStream()) {
                    Attributes headers = new Manifest(stream).getMainAttributes();
                    return new String[] {"Lintel " + headers.getValue("Bundle-Version")};
                }
            }
        }
        return new String[] {"Lintel, not built as a product"};
    }
}
