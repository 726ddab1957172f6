// Usage: dotnet First.exe JOBS. See src/engines/translations/runner.rs for the protocol.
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
                    regex = new Regex(text, RegexOptions.CultureInvariant, TimeSpan.FromSeconds(0.2));
                    output.WriteLine("ok");
                } else {
                    output.WriteLine(regex == null ? "!" : Answer(regex.Match(text), text));
                }
            } catch (ArgumentException error) {
                output.WriteLine("error: " + error.Message.Substring(error.Message.LastIndexOf('"')));
            } catch (Exception error) when (error is TimeoutException || error is IndexOutOfRangeException or OutOfMemoryException) {
                output.WriteLine("!");
            }
        }
        Console.Write(output);
    }

    static string Character(int codePoint) {
        return codePoint > 0xFFFF ? char.ConvertFromUtf32(codePoint) : ((char) codePoint).ToString();
    }

    static string Answer(Match match, string text) {
        Func<int, bool> isInsidePair = at => at > 0 && at <= text.Length && char.IsSurrogatePair(text, at - 1);
        Func<int, string> offset = at =>
            isInsidePair(at) ? "half" : (at - Enumerable.Range(0, at).Count(isInsidePair)).ToString();
        Func<Group, string> span = group =>
            group.Success ? offset(group.Index) + "," + offset(group.Index + group.Length) : "-";
        return match.Success ? string.Join(" ", match.Groups.Cast<Group>().Select(span)) : "none";
    }
}
