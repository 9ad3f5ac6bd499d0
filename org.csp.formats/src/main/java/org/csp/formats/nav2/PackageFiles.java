package org.csp.formats.nav2;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;

/** Finds a file that a parameter names, though the path is often one on the robot, or one that a launch file expands. */
public final class PackageFiles {
    private static final Pattern IN_PACKAGE =
            Pattern.compile("(?:\\$\\(find(?:-pkg-share)? +|package://)([\\w-]+)\\)?/(.*)");
    private static final int MOST_PARTS = 8;

    private PackageFiles() {}

    /**
     * The path as it is, or in an installed package, or in the package that holds the parameter file. Any other path is tried
     * by its ends in some folders; a file that is found so is a guess, and gets a warning.
     *
     * @param prefixes where packages are installed, as in AMENT_PREFIX_PATH
     * @param near where to look besides the parameter file's folder and the one above
     */
    public static Optional<Path> locate(Tree parameter, String prefixes, Path near, Warnings warnings) {
        String written = String.valueOf(parameter.text()).strip();
        Path folder = parameter.file().toAbsolutePath().resolveSibling("");
        Matcher inPackage = IN_PACKAGE.matcher(written);
        List<Path> folders = List.of(folder, folder.resolve(".."), near);
        try {
            Optional<Path> sure = firstFile(
                    inPackage.matches()
                            ? packageFolders(inPackage.group(1), folder, prefixes)
                                    .map(root -> root.resolve(inPackage.group(2)))
                            : Stream.of(folder.resolve(written)));
            if (sure.isPresent()) {
                return sure;
            }
        } catch (InvalidPathException notOnThisSystem) {
            // Its ends may still be paths here.
        }
        // Nav2's sample lattices all have this name, so only their folders tell them apart.
        Stream<String> ends =
                inPackage.matches() && written.endsWith("/output.json") ? Stream.of(inPackage.group(2)) : ends(written);
        Optional<Path> guess = firstFile(ends.filter(end -> end.matches("[^/:$<>|?*\"\\p{Cc}][^:$<>|?*\"\\p{Cc}]*"))
                .flatMap(end -> folders.stream().map(base -> base.resolve(end))));
        guess.ifPresent(file -> warnings.add(
                parameter,
                Words.printable(written) + " is not here, so it is guessed to be " + FileNames.display(file.normalize())
                        + "; check that this is the same file"));
        return guess;
    }

    private static Stream<Path> packageFolders(String name, Path folder, String prefixes) {
        return Stream.concat(
                Stream.of(prefixes.split(File.pathSeparator))
                        .filter(prefix -> !prefix.isEmpty())
                        .map(prefix -> Path.of(prefix, "share", name)),
                Stream.iterate(folder.normalize(), Objects::nonNull, Path::getParent)
                        .filter(above -> above.endsWith(name)));
    }

    /** The longest first. */
    private static Stream<String> ends(String path) {
        List<String> parts = List.of(path.split("[/\\\\]+"));
        return IntStream.range(Math.max(0, parts.size() - MOST_PARTS), parts.size())
                .mapToObj(first -> String.join("/", parts.subList(first, parts.size())));
    }

    private static Optional<Path> firstFile(Stream<Path> places) {
        return places.filter(Files::isRegularFile).findFirst();
    }
}
