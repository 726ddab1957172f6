// Usage: java Groups.java CASES. See src/syntaxes/scripts.rs for the protocol.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public class Groups {
    static final String LETTERS = "idmsuxU";
    static final int[] FLAGS = {
        Pattern.CASE_INSENSITIVE, Pattern.UNIX_LINES, Pattern.MULTILINE, Pattern.DOTALL,
        Pattern.UNICODE_CASE, Pattern.COMMENTS, Pattern.UNICODE_CHARACTER_CLASS,
    };

    public static void main(String[] arguments) throws Exception {
        StringBuilder answers = new StringBuilder();
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            answers.append(answer(line.split(";", -1))).append('\n');
        }
        System.out.print(answers);
    }

    static String decoded(String hex) {
        return new String(HexFormat.of().parseHex(hex), UTF_8);
    }

    static String answer(String[] fields) {
        int flags = fields[0].chars().map(c -> FLAGS[LETTERS.indexOf(c)]).reduce(0, (a, b) -> a | b);
        try {
            Pattern pattern = Pattern.compile(decoded(fields[1]), flags);
            StringJoiner outcomes = new StringJoiner(";");
            for (int field = 2; field < fields.length; field++) {
                outcomes.add(outcome(pattern, decoded(fields[field])));
            }
            return outcomes.toString();
        } catch (PatternSyntaxException error) {
            return "refused";
        }
    }

    static String outcome(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        try {
            if (!matcher.find()) return "none";
        } catch (RuntimeException | StackOverflowError fault) {
            return "?";
        }
        StringJoiner groups = new StringJoiner(" ");
        for (int group = 0; group <= matcher.groupCount(); group++) {
            int start = matcher.start(group), end = matcher.end(group);
            if (splitsPair(text, start) || splitsPair(text, end)) return "?";
            groups.add(start < 0 ? "-" : bytes(text, start) + "," + bytes(text, end));
        }
        return groups.toString();
    }

    static boolean splitsPair(String text, int at) {
        return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at));
    }

    static int bytes(String text, int at) {
        return text.substring(0, at).getBytes(UTF_8).length;
    }
}
