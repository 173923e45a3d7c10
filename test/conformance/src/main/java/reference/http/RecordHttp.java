package reference.http;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes what Netty 3's HTTP classes do with a corpus of inputs into the directory {@code args[0]}. */
public final class RecordHttp {
    private RecordHttp() {}

    public static void main(String[] args) throws IOException {
        Path directory = Files.createDirectories(Path.of(args[0]));
        Decoding.record().save(directory.resolve("decoders.jsonl"));
        Encoding.record().save(directory.resolve("encoders.jsonl"));
        Values.record().save(directory.resolve("values.jsonl"));
        Cookies.record().save(directory.resolve("cookies.jsonl"));
    }
}
