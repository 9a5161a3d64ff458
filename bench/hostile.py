#!/usr/bin/env python3
"""Try the commands on small books that are made to be costly.

Prints a table in Markdown, and ends with status 1 if a command crashes, or takes more than
10 s of CPU time or 512 MB.
"""
import argparse
import random
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from measure import Command, print_table, strain
from shapes import XHTML, Book, page, repeat

COMMANDS = ("check", "audit", "info", "manifest", "text", "fix", "upgrade")
MOST_SECONDS, MOST_MEGABYTES, BOOK_SIZE = 10, 512, 1_000_000
# Just within the limits on inflation, and on the elements of a document that is held.
INFLATED, ELEMENTS = 48_000_000, 1_000_000


def fill(piece: str, size: int = INFLATED) -> str:
    return piece * (size // len(piece.encode()))


def in_chapters(count: int, text: str) -> Book:
    return Book(manifest=repeat(count, f'<item id="c{{i}}" href="{{i}}" media-type="{XHTML}"/>'),
                spine=repeat(count, '<itemref idref="c{i}"/>'),
                files={str(i): text for i in range(count)})


def all_over(piece: str, tags: int = 1, before: str = "") -> Book:
    """As many chapters full of `piece` as the limits let through."""
    body = before + piece * min(ELEMENTS // tags, INFLATED // len(piece))
    return in_chapters(INFLATED // (len(body) - len(before)), page(body))


def with_subset(declarations: str, body: str) -> str:
    return f"<!DOCTYPE html [{declarations}]>{page(body)}"


def tenfold(levels: int) -> str:
    return repeat(levels, '<!ENTITY e{next} "' + "&e{i};" * 10 + '">')


BOOKS: dict[str, Callable[[], Book]] = {
    "entity-chain": lambda: in_chapters(1, with_subset(
        '<!ENTITY e0 "a">' + repeat(40_000, '<!ENTITY e{next} "&e{i};">'), "&e40000;")),
    "entities-in-many-files": lambda: in_chapters(
        2400, with_subset('<!ENTITY e0 "a b">' + tenfold(4), "<p>&e4;</p>")),
    "entities-in-large-files": lambda: in_chapters(16, with_subset(
        '<!ENTITY e "some words, and some more">', f"<p>{fill('&e;', 3_000_000)}</p>")),
    "huge-tag-in-soup": lambda: Book(
        body=f'<p><b title="{fill("a", 1_000_000)}">{"a</p><p>" * 3000}</b></p>'),
    "attributes-in-soup": lambda: Book(
        body="<p><b " + repeat(200_000, 'a{i}=""', " ") + ">a</p>b</b>"),
    "combining-marks": lambda: Book(
        body='<p><a href="a' + "\u0301" * 1_000_000 + "\u0316" * 1_000_000 + '">a</a></p>'),
    "line-breaks": lambda: all_over("<br/>"),
    "paragraphs": lambda: all_over("<p>a</p>"),
    "unclosed-tags": lambda: all_over("<p>a", 2),
    "overlapping-tags": lambda: all_over("<b><i>a</b>b</i>", 6),
    "ampersands": lambda: Book(body=fill("&")),
    "references": lambda: Book(body=f"<p>{fill('&#160;')}</p>"),
    "words": lambda: Book(body=f"<p>{fill('a ')}</p>"),
    "attributes": lambda: all_over("<p " + repeat(26, 'data-{i}=""', " ") + "/>"),
    "links": lambda: all_over('<a href="text.xhtml">a</a>'),
    "style-attributes": lambda: all_over('<p style="color:red">a</p>'),
    "classes": lambda: Book(body=f'<p class="{fill("a ")}">a</p>'),
    "css-rules": lambda: Book(css=fill("p{color:red}"), body="<p>a</p>" * 1000),
    "creators": lambda: Book(metadata="<dc:creator>a</dc:creator>" * ELEMENTS),
    "spine-items": lambda: Book(spine='<itemref idref="text"/>' * ELEMENTS),
    "toc-entries": lambda: Book(toc='<li><a href="text.xhtml">a</a></li>' * (ELEMENTS // 2)),
}


def write_padded(book: Book, path: Path) -> None:
    """With noise that brings the file to nearly a megabyte, which lets it inflate the most."""
    book.write(path, level=9)
    room = max(0, BOOK_SIZE - 10_000 - path.stat().st_size)
    replace(book, files={**book.files, "noise": random.Random(0).randbytes(room)}).write(path, 9)


def rows(options: argparse.Namespace, folder: Path, breaches: list[str]) -> Iterator[list[str]]:
    for name in options.book or BOOKS:
        book, old_book = folder / f"{name}.epub", folder / f"{name}-epub2.epub"
        if not book.exists():
            write_padded(BOOKS[name](), book)
            write_padded(replace(BOOKS[name](), version="2.0"), old_book)
        row = [name]
        for command in options.command or COMMANDS:
            line: Command = [options.octavo, command, old_book if command == "upgrade" else book]
            if command in ("fix", "upgrade"):
                line = [*line, "--force", "--output", folder / "output.epub"]
            cost = strain(line, 2 * MOST_SECONDS)
            row.append(f"{cost.cpu:.1f} s, {cost.megabytes:.0f} MB"
                       + (", refused" if cost.status == 2 else ""))
            if cost.status > 2 or cost.cpu > MOST_SECONDS or cost.megabytes > MOST_MEGABYTES:
                breaches.append(f"{command} on {name}")
        yield row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--octavo", type=Path, default=Path("build/octavo"))
    parser.add_argument("--book", action="append", choices=BOOKS, help="default: all")
    parser.add_argument("--command", action="append", choices=COMMANDS, help="default: all")
    parser.add_argument("--keep", type=Path, help="a folder that keeps the books for the next run")
    options = parser.parse_args()

    breaches: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        print_table(["Book", *(f"`{command}`" for command in options.command or COMMANDS)],
                    rows(options, options.keep or Path(folder), breaches))
    if breaches:
        sys.exit(f"Too costly: {', '.join(breaches)}")


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(str(error))
