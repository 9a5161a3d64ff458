#!/usr/bin/env python3
"""Merges real books in groups, extracts each again, and has a judge look at all the results.

The judge is as for writing.py. No result may have a kind of error that its inputs lack, and the
files of an EPUB 3 book have to come back unchanged. Exits with 1 if any group fails.
"""
import argparse
import json
import sys
import tempfile
from pathlib import Path
from urllib.parse import unquote

from writing import errors_by_book, files_of, is_epub2, run


def lost_files(program: str, book: Path, extracted: Path) -> list[str]:
    """Those that the manifest lists, but whose bytes the extracted book does not have."""
    before = files_of(book)
    after = set(files_of(extracted).values())
    manifest = json.loads(run(program, "manifest", book).stdout)
    listed = [unquote(link["href"]) for link in manifest["readingOrder"] + manifest["resources"]]
    return [path for path in listed if path in before and before[path] not in after]


def try_group(program: str, judge: str, books: list[Path], scratch: Path) -> list[str]:
    """What went wrong."""
    merged = scratch / "merged.epub"
    done = run(program, "renditions", "merge", *books, "--output", merged)
    if done.returncode != 0:
        return [done.stderr.strip()]
    listed = json.loads(run(program, "renditions", "list", merged, "--format", "json").stdout)
    faults = []
    parts = [scratch / book.name for book in books]
    for book, rendition, part in zip(books, listed["renditions"], parts, strict=True):
        done = run(program, "renditions", "extract", merged, "--rendition", rendition["path"],
                   "--output", part)
        if done.returncode != 0:
            return [done.stderr.strip()]
        if not is_epub2(book):
            faults += [f"{path} did not come back" for path in lost_files(program, book, part)]

    known = [{error.split()[0] for error in errors} for errors in errors_by_book(judge, books)]
    known.append(set().union(*known))
    results = [*parts, merged]
    for result, errors, ids in zip(results, errors_by_book(judge, results), known):
        faults += [f"{result.name} has {error}" for error in errors if error.split()[0] not in ids]
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--group", type=int, default=4, help="how many books to merge at once")
    parser.add_argument("program", help="the octavo command")
    parser.add_argument("judge", help="a command line, in quotes")
    parser.add_argument("books", type=Path, nargs="+", help="each with one rendition")
    options = parser.parse_args()

    size = options.group
    groups = [options.books[start:start + size] for start in range(0, len(options.books), size)]
    if len(groups[-1]) == 1:
        parser.error("the last group would have only one book")
    passed = 0
    for books in groups:
        with tempfile.TemporaryDirectory() as scratch:
            faults = try_group(options.program, options.judge, books, Path(scratch))
        passed += not faults
        for fault in faults[:5]:
            print(f"{' + '.join(book.stem for book in books)}: {fault}")
    print(f"{passed} of {len(groups)} groups pass")
    return 0 if passed == len(groups) else 1


if __name__ == "__main__":
    sys.exit(main())
