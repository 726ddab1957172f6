// Usage: dotnet Groups.exe CASES. See src/syntaxes/scripts.rs for the protocol. Texts are ASCII.
using System;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;

static class Groups {
    static void Main(string[] arguments) {
        Console.WriteLine(string.Join("\n", File.ReadLines(arguments[0]).Select(Answer)));
    }

    static string Decoded(string hex) {
        return string.Concat(Enumerable.Range(0, hex.Length / 2).Select(at => (char) Convert.ToByte(hex.Substring(2 * at, 2), 16)));
    }

    static string Answer(string line) {
        var fields = line.Split(';').Skip(1).Select(Decoded).ToList();
        Regex regex;
        try {
            regex = new Regex(fields[0], RegexOptions.None, TimeSpan.FromSeconds(1));
        } catch (ArgumentException) {
            return "refused";
        }
        return string.Join(";", fields.Skip(1).Select(text => Outcome(regex, text)));
    }

    static string Outcome(Regex regex, string text) {
        try {
            var found = regex.Match(text);
            if (!found.Success) return "none";
            return string.Join(" ", found.Groups.Cast<Group>().Select(it => it.Success ? it.Index + "," + (it.Index + it.Length) : "-"));
        } catch (SystemException) {
            return "?";
        }
    }
}
