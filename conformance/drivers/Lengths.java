// Usage: java Lengths.java JOBS. See src/engines/scripts.rs for the protocol.
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class Lengths {
    public static void main(String[] arguments) throws Exception {
        for (String job : Files.readAllLines(Path.of(arguments[0]))) {
            String[] fields = job.split("\t");
            // A charset decoder would replace the lone surrogates.
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of(fields[1])));
            String text = bytes.order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
            try {
                System.out.println(lengths(Pattern.compile(Files.readString(Path.of(fields[0]))), text));
            } catch (PatternSyntaxException error) {
                System.out.println("error: " + error.getDescription());
            } catch (StackOverflowError error) {
                System.out.println("error: " + error);
            }
        }
    }

    static CharSequence lengths(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        StringBuilder lengths = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            if (!matcher.region(at, text.length()).lookingAt()) {
                lengths.append('-');
            } else if (matcher.end() > 0 && text.codePointAt(matcher.end() - 1) > 0xFFFF) {
                lengths.append('!');
            } else {
                lengths.append((char) ('0' + text.codePointCount(at, matcher.end())));
            }
        }
        return lengths;
    }
}
