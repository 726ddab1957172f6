// Usage: java Spans.java FLAGS TEXT PATTERNS. See src/engines/oracle.rs for the protocol.
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class Spans {
    public static void main(String[] arguments) throws Exception {
        // A charset decoder would replace the lone surrogates.
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[1])));
        String text = bytes.order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
        StringBuilder answers = new StringBuilder();
        for (String pattern : Files.readAllLines(Path.of(arguments[2]))) {
            try {
                Matcher matcher = Pattern.compile("(?" + arguments[0] + ")" + pattern).matcher(text);
                // Unlike `find`, this never starts inside a surrogate pair.
                for (int at = 0; at < text.length(); ) {
                    if (matcher.region(at, text.length()).lookingAt()) {
                        answers.append(at).append(' ').append(matcher.end()).append(' ');
                        at = matcher.end();
                    } else {
                        at = text.offsetByCodePoints(at, 1);
                    }
                }
            } catch (PatternSyntaxException error) {
                answers.append("refused");
            }
            answers.append('\n');
        }
        System.out.print(answers);
    }
}
