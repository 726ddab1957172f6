# Usage: python3 first.py search|fullmatch JOBS. See src/engines/translations/runner.rs for the protocol.
import re
import signal
import sys
import warnings
from pathlib import Path

# `re` only warns about what it may one day read as a nested set or a set operator.
warnings.simplefilter("error")
mode, jobs = sys.argv[1:]
# `fullmatch` stands for the portable dialect, whose wildcard takes line ends.
flags = re.DOTALL if mode == "fullmatch" else 0
TIMEOUT_SECONDS = 0.2


def give_up(*_: object) -> None:
    raise TimeoutError


def answer(regex: re.Pattern, text: str) -> str:
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, TIMEOUT_SECONDS)
        match = getattr(regex, mode)(text)
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    except TimeoutError:
        return "!"
    if not match:
        return "none"
    spans = map(match.span, range(regex.groups + 1))
    return " ".join("-" if start < 0 else f"{start},{end}" for start, end in spans)


signal.signal(signal.SIGVTALRM, give_up)
for line in Path(jobs).read_text().splitlines():
    kind, _, *code_points = line.split()
    text = "".join(chr(int(code_point)) for code_point in code_points)
    if kind == "P":
        try:
            regex = re.compile(text, flags)
            print("ok")
        except (re.error, Warning, RecursionError) as error:
            regex = None
            print("error:", ascii(error))
    else:
        print(answer(regex, text) if regex else "!")
