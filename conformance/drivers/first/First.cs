// Usage: dotnet First.exe JOBS. See src/runner.rs for the protocol.
using System;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;

class First {
    static void Main(string[] arguments) {
        var output = new StringWriter { NewLine = "\n" };
        Regex regex = null;
        foreach (string line in File.ReadLines(arguments[0])) {
            string text = string.Concat(line.Split(' ').Skip(2).Select(int.Parse).Select(Character));
            try {
                if (line[0] == 'P') {
                    regex = null;
                    regex = new Regex(text, Options(line.Split(' ')[1]), TimeSpan.FromSeconds(0.2));
                    output.WriteLine("ok");
                } else {
                    output.WriteLine(regex == null ? "!" : Answer(regex, text));
                }
            } catch (RegexParseException error) {
                output.WriteLine("error: " + error.Error);
            } catch (Exception error) when (error is TimeoutException || error is IndexOutOfRangeException or OutOfMemoryException or OverflowException or ArgumentOutOfRangeException) {
                output.WriteLine("!");
            }
        }
        Console.Write(output);
    }

    static RegexOptions Options(string flags) {
        Func<char, RegexOptions, RegexOptions> given = (letter, option) => flags.Contains(letter) ? option : 0;
        return RegexOptions.CultureInvariant | given('i', RegexOptions.IgnoreCase) | given('m', RegexOptions.Multiline)
            | given('n', RegexOptions.ExplicitCapture) | given('s', RegexOptions.Singleline)
            | given('x', RegexOptions.IgnorePatternWhitespace);
    }

    static string Character(int codePoint) {
        return codePoint > 0xFFFF ? char.ConvertFromUtf32(codePoint) : ((char) codePoint).ToString();
    }

    static string Answer(Regex regex, string text) {
        Match match = regex.Match(text);
        Func<int, bool> isInsidePair = at => at > 0 && at <= text.Length && char.IsSurrogatePair(text, at - 1);
        Func<int, string> offset = at =>
            isInsidePair(at) ? "half" : (at - Enumerable.Range(0, at).Count(isInsidePair)).ToString();
        Func<Group, string> span = group =>
            group.Success ? offset(group.Index) + "," + offset(group.Index + group.Length) : "-";
        // A pattern can skip numbers, and those groups are then unset.
        var numbers = Enumerable.Range(0, regex.GetGroupNumbers().Max() + 1);
        return match.Success ? string.Join(" ", numbers.Select(number => span(match.Groups[number]))) : "none";
    }
}
