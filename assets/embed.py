#!/usr/bin/env python3
"""embed.py NAME OUTPUT [FILE]...: writes the files as NAME, a table of src/base/embedded.h."""

import sys
from pathlib import Path

LINE = 64  # bytes
ESCAPES = [f"\\{byte:o}" for byte in range(256)]


def literal(data: bytes) -> str:
    lines = (data[at:at + LINE] for at in range(0, len(data), LINE))
    return "\n".join('"' + "".join(ESCAPES[byte] for byte in line) + '"' for line in lines)


def table(name: str, files: list[Path]) -> str:
    rows = "".join(f'{{"{file.name}", {file.stat().st_size}, ""\n{literal(file.read_bytes())}}},\n'
                   for file in files)
    return f'#include "base/embedded.h"\n\nconst ShsEmbedded {name}[] = {{\n{rows}{{0}}}};\n'


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(table(sys.argv[1], [Path(word) for word in sys.argv[3:]]))
