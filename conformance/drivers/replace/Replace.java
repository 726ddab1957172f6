// Usage: java Replace.java CASES. See src/replacing.rs for the protocol.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

public class Replace {
    public static void main(String[] arguments) throws Exception {
        HexFormat hex = HexFormat.of();
        StringBuilder out = new StringBuilder();
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            List<String> fields =
                Arrays.stream(line.split(",", -1)).map(field -> new String(hex.parseHex(field), UTF_8)).toList();
            try {
                out.append(hex.formatHex(fields.get(2).replaceAll(fields.get(0), fields.get(1)).getBytes(UTF_8)));
            } catch (IllegalArgumentException | IndexOutOfBoundsException error) {
                out.append("!");
            }
            out.append('\n');
        }
        System.out.print(out);
    }
}
