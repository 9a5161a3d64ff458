#!/usr/bin/env python3
"""Measures `upgrade`, or `unpack` and then `pack`, on a folder of real books.

The judge is a command that takes books and prints a line of JSON for each, as
`octavo check --format json` does. Exits with 1 if any book fails.
"""
import argparse
import json
import re
import shlex
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Callable

# Takes the program, a book and a path to write. Returns what went wrong, or "".
Job = Callable[[str, Path, Path], str]

# Faults of the mimetype entry. Writing always mends them, so they are no part of the verdict kept.
MIMETYPE_FAULTS = ("PKG-005", "PKG-006", "PKG-007")


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)


def errors_by_book(judge: str, books: list[Path]) -> list[list[str]]:
    lines = run(*shlex.split(judge), *books).stdout.splitlines() if books else []
    if len(lines) != len(books):
        sys.exit(f"the judge gave {len(lines)} verdicts on {len(books)} books")
    return [
        [f"{finding['id']} {finding['path']}: {finding['message'][:100]}"
         for finding in json.loads(line)["findings"] if finding["severity"] in ("error", "fatal")]
        for line in lines
    ]


def files_of(book: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(book) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def is_epub2(book: Path) -> bool:
    with zipfile.ZipFile(book) as archive:
        packages = [archive.read(name) for name in archive.namelist() if name.endswith(".opf")]
    return any(re.search(rb"package\s[^>]*\bversion=.2", package) for package in packages)


def upgrade(program: str, book: Path, output: Path) -> str:
    done = run(program, "upgrade", book, "--output", output)
    if done.returncode != 0:
        return done.stderr.strip()
    if is_epub2(output):
        return "it is still EPUB 2"
    before, after = (run(program, "text", path) for path in (book, output))
    return "" if before.returncode == 0 and before.stdout == after.stdout else "the text differs"


def round_trip(program: str, book: Path, output: Path) -> str:
    folder = output.with_suffix("")
    for step in (["unpack", str(book), "--output", str(folder)],
                 ["pack", str(folder), "--output", str(output), "--no-check"]):
        done = run(program, *step)
        if done.returncode != 0:
            return done.stderr.strip()
    before, after = files_of(book), files_of(output)
    before["mimetype"] = b"application/epub+zip"
    differing = sorted(name for name in before | after if before.get(name) != after.get(name))
    return f"files differ: {', '.join(differing)}" if differing else ""


def measure(job: Job, program: str, judge: str, valid_before: dict[Path, bool]) -> dict[Path, str]:
    """What went wrong with each book that failed."""
    with tempfile.TemporaryDirectory() as scratch:
        outputs = {book: Path(scratch, book.name) for book in valid_before}
        faults = {book: job(program, book, output) for book, output in outputs.items()}
        written = [book for book, output in outputs.items() if output.exists()]
        for book, errors in zip(written, errors_by_book(judge, [outputs[b] for b in written])):
            if valid_before[book] == bool(errors):
                faults[book] += f" [now {'invalid: ' + errors[0] if errors else 'valid'}]"
    return {book: fault.strip() for book, fault in faults.items() if fault}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", choices=["upgrade", "round-trip"])
    parser.add_argument("program", help="the octavo command")
    parser.add_argument("judge", help="a command line, in quotes")
    parser.add_argument("books", type=Path, nargs="+")
    options = parser.parse_args()

    upgrading = options.job == "upgrade"
    books = [book for book in options.books if not upgrading or is_epub2(book)]
    verdicts = zip(books, errors_by_book(options.judge, books))
    if upgrading:
        valid = {book: True for book, errors in verdicts if not errors}
    else:
        valid = {book: all(error.startswith(MIMETYPE_FAULTS) for error in errors)
                 for book, errors in verdicts}
    faults = measure(upgrade if upgrading else round_trip, options.program, options.judge, valid)
    for book, fault in faults.items():
        print(f"{book.name}: {fault}")
    print(f"{options.job}: {len(valid) - len(faults)} of {len(valid)} books pass")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
