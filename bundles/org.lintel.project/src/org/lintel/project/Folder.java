package org.lintel.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of a project file, from which the paths of its models start. */
record Folder(Path asNamed, Path real) {
    /** A project that is reached through a link lies where the link leads. */
    static Folder of(Path file) throws IOException {
        Path parent = file.toAbsolutePath().getParent();
        Path real = Files.exists(file) ? file.toRealPath().getParent() : parent.toRealPath();
        return new Folder(parent.normalize(), real);
    }

    Path resolve(String relative) {
        return real.resolve(relative).normalize();
    }

    /** With forward slashes. Links on the way are kept if they lead there, since they move with the folder. */
    String pathTo(Path model) throws IOException {
        Path absolute = model.toAbsolutePath();
        String path = between(absolute.startsWith(real) ? real : asNamed, absolute.normalize());
        if (Files.exists(model) && !(Files.exists(resolve(path)) && Files.isSameFile(resolve(path), model))) {
            return between(real, model.toRealPath());
        }
        return path;
    }

    /** No relative path leads to another drive. */
    private static String between(Path folder, Path file) {
        Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
        return path.toString().replace(File.separatorChar, '/');
    }
}
