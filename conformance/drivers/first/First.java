// Usage: java First.java JOBS. See src/runner.rs for the protocol.
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class First {
    // A search cannot be interrupted, so the text stops one that reads it too often.
    static class MeteredText implements CharSequence {
        final String text;
        int readsLeft = 50_000_000;

        MeteredText(String text) { this.text = text; }

        public char charAt(int at) {
            if (--readsLeft < 0) throw new CancellationException();
            return text.charAt(at);
        }

        public int length() { return text.length(); }
        public CharSequence subSequence(int start, int end) { return text.subSequence(start, end); }
        public String toString() { return text; }
    }

    public static void main(String[] arguments) throws Exception {
        StringBuilder out = new StringBuilder();
        Pattern pattern = null;
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            int[] codePoints = Arrays.stream(line.split(" ")).skip(2).mapToInt(Integer::parseInt).toArray();
            String text = new String(codePoints, 0, codePoints.length);
            try {
                if (line.startsWith("P")) {
                    pattern = null;
                    pattern = Pattern.compile(text);
                    out.append("ok");
                } else {
                    out.append(pattern == null ? "!" : answer(pattern.matcher(new MeteredText(text)), text));
                }
            } catch (PatternSyntaxException error) {
                out.append("error: ").append(error.getDescription());
            } catch (CancellationException | IndexOutOfBoundsException | StackOverflowError error) {
                out.append("!");
            }
            out.append('\n');
        }
        System.out.print(out);
    }

    static String answer(Matcher matcher, String text) {
        if (!matcher.find()) return "none";
        StringJoiner spans = new StringJoiner(" ");
        for (int group = 0; group <= matcher.groupCount(); group++) {
            int start = matcher.start(group);
            spans.add(start < 0 ? "-" : offset(text, start) + "," + offset(text, matcher.end(group)));
        }
        return spans.toString();
    }

    static String offset(String text, int at) {
        return at > 0 && text.codePointAt(at - 1) > 0xFFFF ? "half" : "" + text.codePointCount(0, at);
    }
}
