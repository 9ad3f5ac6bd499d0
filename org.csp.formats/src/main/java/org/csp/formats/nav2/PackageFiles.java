package org.csp.formats.nav2;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a file that a parameter names, though the path is often one on the robot, or one that a launch file expands. */
public final class PackageFiles {
    private static final Pattern IN_PACKAGE =
            Pattern.compile("(?:\\$\\(find(?:-pkg-share)? +|package://)([\\w-]+)\\)?/(.*)");

    private PackageFiles() {}

    /**
     * The path as it is; else in an installed package; else the longest end of it that exists in the parameter file's
     * folder or the one above, which is usually the package's.
     *
     * @param prefixes where packages are installed, as in AMENT_PREFIX_PATH
     */
    public static Optional<Path> locate(String written, Path parameterFile, String prefixes) {
        Path folder = parameterFile.toAbsolutePath().resolveSibling("");
        List<Path> places = new ArrayList<>();
        try {
            places.add(folder.resolve(written));
            Matcher inPackage = IN_PACKAGE.matcher(written);
            if (inPackage.matches() && !prefixes.isEmpty()) {
                for (String prefix : prefixes.split(File.pathSeparator)) {
                    places.add(Path.of(prefix, "share", inPackage.group(1), inPackage.group(2)));
                }
            }
        } catch (InvalidPathException notOnThisSystem) {
            places.clear();
        }
        List<String> parts = List.of(written.split("[/\\\\]+"));
        for (int first = Math.max(0, parts.size() - 8); first < parts.size(); first++) {
            String end = String.join("/", parts.subList(first, parts.size()));
            if (end.matches("[^/:$\\p{Cc}][^:$\\p{Cc}]*")) {
                places.add(folder.resolve(end));
                places.add(folder.resolve("..").resolve(end));
            }
        }
        return places.stream().filter(Files::isRegularFile).findFirst();
    }
}
