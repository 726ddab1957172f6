# Usage: python3 first.py search|fullmatch|lenient JOBS. See src/runner.rs for the protocol.
import re
import signal
import sys
import warnings
from pathlib import Path

mode, jobs = sys.argv[1:]
# `re` only warns about what it may one day read as a nested set or a set operator.
warnings.simplefilter("ignore" if mode == "lenient" else "error")
# `fullmatch` stands for the portable dialect, whose wildcard takes line ends.
FLAGS = re.DOTALL if mode == "fullmatch" else re.NOFLAG
TIMEOUT_SECONDS = 0.2


def give_up(*_: object) -> None:
    raise TimeoutError


def answer(regex: re.Pattern[str], text: str) -> str:
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, TIMEOUT_SECONDS)
        match = regex.fullmatch(text) if mode == "fullmatch" else regex.search(text)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    # `re` raises the second when it finds that it has given a group an impossible span.
    except (TimeoutError, SystemError):
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        return "!"
    if not match:
        return "none"
    spans = map(match.span, range(regex.groups + 1))
    return " ".join("-" if start < 0 else f"{start},{end}" for start, end in spans)


signal.signal(signal.SIGVTALRM, give_up)
regex: re.Pattern[str] | None = None
for line in Path(jobs).read_text().splitlines():
    kind, letters, *code_points = line.split()
    text = "".join(chr(int(code_point)) for code_point in code_points)
    if kind == "P":
        try:
            regex = re.compile(text, FLAGS | sum(re.RegexFlag[it.upper()] for it in letters[1:]))
            print("ok")
        except (re.error, Warning, RecursionError, OverflowError, ValueError) as error:
            regex = None
            print("error:", ascii(error))
    else:
        print(answer(regex, text) if regex else "!")
