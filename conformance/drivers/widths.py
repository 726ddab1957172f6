"""Prints wcwidth's columns for each text of standard input, with ambiguous as narrow and as wide.

A text is a line of code points in hexadecimal. One that has a control gives -1.
"""

import sys

from wcwidth import wcswidth


def main() -> None:
    for line in sys.stdin:
        text = "".join(chr(int(digits, 16)) for digits in line.split())
        print(wcswidth(text, ambiguous_width=1), wcswidth(text, ambiguous_width=2))


if __name__ == "__main__":
    main()
