# Usage: python3 first.py search|fullmatch JOBS. See src/engines/translations/runner.rs for the protocol.
import re
import sys
import warnings

# `re` only warns about what it may one day read as a nested set or a set operator.
warnings.simplefilter("error")
mode, jobs = sys.argv[1:]
# `fullmatch` stands for the portable dialect, whose wildcard takes line ends.
flags = re.DOTALL if mode == "fullmatch" else 0

for line in open(jobs):
    kind, _, *code_points = line.split()
    text = "".join(chr(int(code_point)) for code_point in code_points)
    if kind == "P":
        try:
            regex = re.compile(text, flags)
            print("ok")
        except (re.error, Warning, RecursionError) as error:
            regex = None
            print("error:", ascii(error))
    elif regex is None:
        print("!")
    elif match := getattr(regex, mode)(text):
        spans = map(match.span, range(regex.groups + 1))
        print(*("-" if start < 0 else f"{start},{end}" for start, end in spans))
    else:
        print("none")
