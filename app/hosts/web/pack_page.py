"""Makes clipspace.html: the page, with its scripts and the compressed WebAssembly module inside it.

Usage: pack_page.py PAGE.html MODULE.wasm MODULE.js PAGE.js OUT.html
"""
import base64
import gzip
import re
import sys
from pathlib import Path

LARGEST_PAGE_BYTES = 2_500_000


def script_text(path: Path) -> str:
    """A script ends at the first "</script" in it, even inside a string."""
    return re.sub(r"</(script)", r"<\\/\1", path.read_text(encoding="utf-8"), flags=re.IGNORECASE)


def main() -> None:
    template, module, module_script, page_script, output = map(Path, sys.argv[1:])
    parts = {
        "MODULE": base64.b64encode(gzip.compress(module.read_bytes(), 9, mtime=0)).decode(),
        "SCRIPTS": script_text(module_script) + "\n" + script_text(page_script),
    }
    page = re.sub(r"@(MODULE|SCRIPTS)@", lambda match: parts[match[1]], template.read_text(encoding="utf-8")).encode()
    if len(page) > LARGEST_PAGE_BYTES:
        sys.exit(f"{output}: It would be {len(page):,} bytes, and the limit is {LARGEST_PAGE_BYTES:,}.")
    output.write_bytes(page)


if __name__ == "__main__":
    main()
