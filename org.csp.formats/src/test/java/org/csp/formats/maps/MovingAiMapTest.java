package org.csp.formats.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.csp.solver.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovingAiMapTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type octile\nheight 2\nwidth 3\nmap\n@..\n..T\n",
                "WIDTH 3\r\nHeight 2\r\nType Octile\r\nMAP\r\nOGS\r\nE.W",
                "\nheight\t2 \n\nwidth  3\nmap\n\no.. \n..t\n\n"
            })
    void readsTheLastRowAsTheLowest(String text) throws Exception {
        assertThat(read(text))
                .isEqualTo(Grid.builder(3, 2).block(0, 1).block(2, 0).build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            height 3/width 2/map/../..        | :5: the map ends after 2 of 3 rows
            height 2/width 2/map/../.         | :5: this row has 1 cell, but the width is 2; if the map is cut off
            height 1/width 2/map/../..        | :5: the map has more rows than its height of 1
            height 1/width 2/map/.x           | :4: column 2 holds
            height 99999999999/width 2/map    | :1: the height is
            height 8193/width 2/map           | must be a whole number from 1 to 8,192
            height 1/map/.                    | :2: the header gives no width
            height 1/height 1                 | :2: the header gives the height twice
            height 1/wid                      | :2: found
            height 1/width 1                  | :2: the file ends before
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'))).hasMessageContaining(message);
    }

    @Test
    void regionsJoinByEdgesOnly() throws Exception {
        Grid grid = read("height 3\nwidth 5\nmap\n.@.@.\n...@.\n@@@.@\n");

        assertThat(Regions.of(grid).stream().map(Regions.Region::cells)).containsExactly(5, 2, 1);
    }

    private Grid read(String text) throws Exception {
        return MovingAiMap.read(Files.writeString(folder.resolve("site.map"), text));
    }
}
