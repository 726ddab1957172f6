# Usage: python3 lengths.py match|fullmatch JOBS. See src/engines/scripts.rs for the protocol.
import functools
import re
import sys
import warnings

# `re` only warns about what it may one day read as a nested set or a set operator.
warnings.simplefilter("error")
mode, jobs = sys.argv[1:]


@functools.cache
def load(path, encoding):
    with open(path, "rb") as file:
        return file.read().decode(encoding, "surrogatepass")


def by_match(regex, text):
    match = regex.match
    return [chr(48 + m.end() - at) if (m := match(text, at)) else "-" for at in range(len(text))]


def by_fullmatch(regex, text, reach):
    """Also requires each match to be the longest piece there that matches whole."""
    lengths = by_match(regex, text)
    for at, length in enumerate(lengths):
        if length != "-":
            ends = range(min(at + reach, len(text)), at - 1, -1)
            whole = next((end for end in ends if regex.fullmatch(text, at, end)), None)
            if whole is None or chr(48 + whole - at) != length:
                lengths[at] = "!"
    return lengths


for job in load(jobs, "utf-8").splitlines():
    pattern_path, text_path, reach, repeats = job.split("\t")
    try:
        regex = re.compile(load(pattern_path, "utf-8"))
        text = load(text_path, "utf-16-le")
        # Under a quantifier the first match need not be the longest.
        whole = mode == "fullmatch" and repeats == "1"
        print("".join(by_fullmatch(regex, text, int(reach)) if whole else by_match(regex, text)))
    except (re.error, Warning, RecursionError) as error:
        print("error:", ascii(error))
