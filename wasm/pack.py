#!/usr/bin/env python3
"""pack.py OUTPUT FILE...: joins the files, and gzips them if OUTPUT ends in .gz."""

import gzip
import sys
from pathlib import Path

output, *inputs = (Path(word) for word in sys.argv[1:])
whole = b"".join(path.read_bytes() for path in inputs)
output.write_bytes(gzip.compress(whole, mtime=0) if output.suffix == ".gz" else whole)
