package osculant.importer.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import osculant.text.BadInput;

class LineReaderTest {
    @Test
    void theStartOfALineIsTheSameWhereverTheBufferEnds() throws IOException {
        List<String> lines = new Random(17)
                .ints(20_000, 0, 8)
                .mapToObj(length -> "0123456789".repeat(length))
                .toList();
        LineReader reader = new LineReader(new StringReader(String.join("\r\n", lines) + "\r\n"), "table");
        for (String line : lines) {
            assertThat(reader.nextStart(25)).isEqualTo(line.substring(0, Math.min(25, line.length())));
        }
        assertThat(reader.nextStart(25)).isNull();
    }

    @Test
    void aLineThatIsTooLongIsRefusedThoughOnlyItsStartIsWanted() {
        LineReader reader = new LineReader(new StringReader("x".repeat(10_001)), "table");
        assertThatThrownBy(() -> reader.nextStart(25))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("10000");
    }
}
