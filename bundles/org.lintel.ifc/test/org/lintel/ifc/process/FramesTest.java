package org.lintel.ifc.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramesTest {
    @Test
    void noiseAndAnUnfinishedMessageAreSkipped() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (String reason : List.of("one", "two", "three")) {
            out.write("a warning from a native library\n".getBytes(UTF_8));
            Frames.write(out, Encoder.encode(new Command.Refused(reason)));
        }
        List<Object> received = new ArrayList<>();
        Frames.readAll(
                new ByteArrayInputStream(out.toByteArray(), 0, out.size() - 1),
                message -> received.add(Decoder.decode(message)));
        assertEquals(List.of(new Command.Refused("one"), new Command.Refused("two")), received);
    }
}
