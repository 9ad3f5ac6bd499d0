package org.csp.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final String TEXT = "// Küche\r\nworkspace";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void readsEveryEncodingAlike(String encoding, boolean marked) throws Exception {
        Path file = Files.writeString(
                folder.resolve("a b.txt"), (marked ? "\uFEFF" : "") + TEXT, Charset.forName(encoding));

        assertThat(InputFiles.text(file)).isEqualTo(TEXT);
    }

    @Test
    void refusesBinaryDataFoldersAndMissingFiles() throws IOException {
        Path picture = Files.write(folder.resolve("x.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0});

        assertThatThrownBy(() -> InputFiles.text(picture)).hasMessageContaining("x.png:2: this is binary data");
        assertThatThrownBy(() -> InputFiles.text(folder)).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> InputFiles.text(folder.resolve("none"))).hasMessageContaining("no such file");
    }

    @Test
    void findsAPathAsWrittenOnWindows() throws Exception {
        Path map =
                Files.createFile(Files.createDirectory(folder.resolve("maps")).resolve("new.map"));

        assertThat(Files.isSameFile(FileNames.resolve(folder.resolve("model.csp"), "Maps\\NEW.map"), map))
                .isTrue();
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws Exception {
        Path file = Files.writeString(folder.resolve("result.json"), "old");
        OutputFile output = OutputFile.reserve(file, List.of());

        assertThatThrownBy(() -> output.write(out -> {
                    out.write("half");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("no space left");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result.json");
        output.write(out -> out.write("new"));
        assertThat(file).hasContent("new");
    }

    @Test
    void refusesAnOutputThatCannotBeWrittenOrIsAnInput() throws IOException {
        Path model = Files.createFile(folder.resolve("model.csp"));

        assertThatThrownBy(() -> OutputFile.reserve(folder.resolve("none/out.json"), List.of()))
                .hasMessageContaining("the folder does not exist");
        assertThatThrownBy(() -> OutputFile.reserve(folder.resolve("./model.csp"), List.of(model)))
                .hasMessageContaining("would replace an input");
    }
}
