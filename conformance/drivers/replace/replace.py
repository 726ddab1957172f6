# Usage: python3 replace.py CASES. See src/replacing.rs for the protocol.
import re
import sys
from pathlib import Path

for line in Path(sys.argv[1]).read_text().splitlines():
    pattern, replacement, text = (bytes.fromhex(it).decode() for it in line.split(","))
    try:
        print(re.sub(pattern, replacement, text).encode().hex())
    # The second is for a name that no group has.
    except (re.error, IndexError):
        print("!")
