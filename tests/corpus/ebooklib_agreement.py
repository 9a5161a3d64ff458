#!/usr/bin/env python3
"""Compares the title, spine and table of contents of `octavo info` with EbookLib's.

A difference is explained only where one of the tests below shows its cause. Exits with 1 if a
book does not open, or differs without an explanation.
"""
import argparse
import json
import posixpath
import re
import subprocess
import sys
import warnings
from collections import Counter
from pathlib import Path
from typing import Any, Iterator, NamedTuple
from urllib.parse import unquote

from ebooklib import epub

Info = dict[str, Any]
UNEXPLAINED = "UNEXPLAINED"


class Entry(NamedTuple):
    depth: int
    label: str
    file_name: str  # EbookLib does not resolve the folders of an NCX


def collapse(text: str | None) -> str:
    return re.sub(r"[ \t\r\n]+", " ", text or "").strip(" ")


def our_toc(entries: list[Info], depth: int = 0) -> Iterator[Entry]:
    for entry in entries:
        target = entry["path"] or entry.get("url", "")
        yield Entry(depth, entry["label"], posixpath.basename(target))
        yield from our_toc(entry["children"], depth + 1)


def their_toc(entries: Any, depth: int = 0) -> Iterator[Entry]:
    for entry in entries if isinstance(entries, list) else []:
        link, children = entry if isinstance(entry, tuple) else (entry, [])
        target = unquote((link.href or "").partition("#")[0])
        yield Entry(depth, collapse(link.title), posixpath.basename(target))
        yield from their_toc(children, depth + 1)


def recovered(info: Info, *kinds: str) -> bool:
    return any(recovery["kind"] in kinds for recovery in info["recovered"])


def compare_title(info: Info, book: epub.EpubBook) -> str:
    theirs = collapse(book.title)
    if theirs == info["title"]:
        return ""
    if theirs in [title["name"] for title in info["titles"][1:]]:
        return "the title typed as main is not the first"
    return UNEXPLAINED


def compare_spine(info: Info, book: epub.EpubBook) -> str:
    folder = posixpath.dirname(info["rendition"])
    items = [book.get_item_with_id(idref) for idref, _ in book.spine]
    theirs = [item and posixpath.normpath(posixpath.join(folder, item.file_name)) for item in items]
    ours = [item["path"] for item in info["spine"]]
    if theirs == ours:
        return ""
    if [path for path in theirs if path] == ours:
        return "an itemref that names no item is left out"
    return UNEXPLAINED


def compare_toc(info: Info, book: epub.EpubBook) -> str:
    ours, theirs = list(our_toc(info["toc"])), list(their_toc(book.toc))
    if ours == theirs:
        return ""
    files = {posixpath.basename(resource.get("path", "")) for resource in info["resources"]}
    if recovered(info, "navigation") and not any(entry.file_name in files for entry in theirs):
        return "the declared one leads nowhere, and another is recovered"
    if [entry.depth for entry in ours] != [entry.depth for entry in theirs]:
        return UNEXPLAINED
    reasons = set()
    for mine, other in zip(ours, theirs):
        if mine.label != other.label:
            cut = mine.label.startswith(other.label)
            reasons.add("EbookLib cuts a label at its first tag" if cut else UNEXPLAINED)
        if mine.file_name != other.file_name:
            dead = recovered(info, "navigation", "link")
            reasons.add("a wrong link is mended or has no target" if dead else UNEXPLAINED)
    return UNEXPLAINED if UNEXPLAINED in reasons else "; ".join(sorted(reasons))


def differences(program: str, path: Path) -> list[str]:
    done = subprocess.run([program, "info", "--format", "json", path], capture_output=True,
                          check=False)
    if done.returncode != 0:
        return [f"it does not open: {UNEXPLAINED}"]
    info = json.loads(done.stdout)
    try:
        book = epub.read_epub(str(path), {"ignore_ncx": info["version"].startswith("3")})
    except Exception as error:  # it lets all kinds through
        lacks_file = isinstance(error, KeyError) and "no item named" in str(error)
        cause = "it finds no file for an item" if lacks_file else type(error).__name__
        return [f"EbookLib cannot open it: {cause}"]
    parts = {"title": compare_title, "spine": compare_spine, "toc": compare_toc}
    return [f"{name}: {why}" for name, compare in parts.items() if (why := compare(info, book))]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the octavo program")
    parser.add_argument("folders", type=Path, nargs="+", help="folders of .epub files")
    arguments = parser.parse_args()

    warnings.simplefilter("ignore")
    books = sorted(book for folder in arguments.folders for book in folder.glob("*.epub"))
    tally: Counter[str] = Counter()
    for book in books:
        found = differences(arguments.program, book)
        tally.update(found or ["the same"])
        for difference in found:
            print(f"{book.name}: {difference}")
    print(f"\n{len(books)} books")
    for outcome, count in tally.most_common():
        print(f"{count:4} {outcome}")
    return 0 if books and not any(UNEXPLAINED in outcome for outcome in tally) else 1


if __name__ == "__main__":
    sys.exit(main())
