// Usage: first JOBS. See src/runner.rs for the protocol.
package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

func decode(codePoints []string) string {
	var text strings.Builder
	for _, field := range codePoints {
		codePoint, err := strconv.Atoi(field)
		if err != nil {
			log.Fatal(err)
		}
		text.WriteRune(rune(codePoint))
	}
	return text.String()
}

func answer(regex *regexp.Regexp, text string) string {
	if regex == nil {
		return "!"
	}
	offsets := regex.FindStringSubmatchIndex(text)
	if offsets == nil {
		return "none"
	}
	var spans []string
	for ; len(offsets) > 0; offsets = offsets[2:] {
		if start, end := offsets[0], offsets[1]; start < 0 {
			spans = append(spans, "-")
		} else {
			spans = append(spans, fmt.Sprint(utf8.RuneCountInString(text[:start]), ",", utf8.RuneCountInString(text[:end])))
		}
	}
	return strings.Join(spans, " ")
}

// compile takes the flags after their leading hyphen. Go has them only inside the pattern.
func compile(pattern string, flags string) (*regexp.Regexp, error) {
	if flags != "" {
		pattern = "(?" + flags + ")" + pattern
	}
	return regexp.Compile(pattern)
}

func main() {
	jobs, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	output := bufio.NewWriter(os.Stdout)
	defer output.Flush()
	var regex *regexp.Regexp
	for line := range strings.Lines(string(jobs)) {
		fields := strings.Fields(line)
		text := decode(fields[2:])
		if fields[0] == "T" {
			fmt.Fprintln(output, answer(regex, text))
		} else if regex, err = compile(text, fields[1][1:]); err != nil {
			fmt.Fprintf(output, "error: %.60q\n", err.Error())
		} else {
			fmt.Fprintln(output, "ok")
		}
	}
}
