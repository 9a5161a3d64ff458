#!/usr/bin/env python3
"""Measures `fix` on real books. The judge is a command, as for writing.py."""
import argparse
import json
import sys
import tempfile
from collections import Counter
from pathlib import Path

from writing import errors_by_book, run


def findings_of(program: str, book: Path) -> list[dict[str, str]]:
    return list(json.loads(run(program, "check", "--format", "json", book).stdout)["findings"])


def faults_of_fix(program: str, book: Path, output: Path) -> list[str]:
    done = run(program, "fix", book, "--output", output)
    if done.returncode > 1:
        return [done.stderr.strip()]
    faults = []
    if run(program, "text", book).stdout != run(program, "text", output).stdout:
        faults.append("the text differs")
    if not findings_of(program, book) and book.read_bytes() != output.read_bytes():
        faults.append("it had no findings, but changed")
    if marked := {found["rule"] for found in findings_of(program, output) if found["fixable"]}:
        faults.append(f"marked as fixable, but left: {sorted(marked)}")
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the octavo command")
    parser.add_argument("judge", help="a command line, in quotes")
    parser.add_argument("books", type=Path, nargs="+")
    parser.add_argument("--least", type=float, default=60, help="percent of invalid books mended")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        outputs = {book: Path(scratch, book.name) for book in options.books}
        faults = {book: faults_of_fix(options.program, book, outputs[book]) for book in outputs}
        judged = [book for book in outputs if outputs[book].exists()
                  and findings_of(options.program, book)]
        before = errors_by_book(options.judge, judged)
        after = errors_by_book(options.judge, [outputs[book] for book in judged])

    for book, old, new in zip(judged, before, after):
        old_ids, new_ids = (Counter(error.split()[0] for error in errors) for errors in (old, new))
        if new_ids - old_ids and "RSC-016" not in old_ids:
            faults[book].append(f"new errors: {dict(new_ids - old_ids)}")
    for book, found in faults.items():
        if found:
            print(f"{book.name}: {'; '.join(found)}")
    invalid = sum(map(bool, before))
    mended = sum(bool(old) and not new for old, new in zip(before, after))
    print(f"fix: {mended} of {invalid} invalid books become valid")
    return int(any(faults.values()) or 100 * mended < options.least * invalid)


if __name__ == "__main__":
    sys.exit(main())
