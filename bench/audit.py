#!/usr/bin/env python3
"""Measure `octavo audit`: how it grows, and how it compares with Ace by DAISY on a book.

Prints tables in Markdown. Ends with status 1 if time or memory grows more than twelvefold for a
tenfold input.
"""
import argparse
import shlex
import statistics
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from growth import MOST_GROWTH, growth
from measure import Command, machine, peak_megabytes, print_table, run
from shapes import Book, repeat

TEXT = '<p class="c{i}">Some text, with <a href="#top">a link</a> and <i>more</i> of it.</p>'
SHEET = ("p { color: #222 } a { text-decoration: none; color: #c00 } h1 ~ p { opacity: .99 }"
         "p:nth-of-type(odd) i { font-weight: bold }")

SHAPES: dict[str, Callable[[int], Book]] = {
    "elements": lambda n: Book(body="<h1>One</h1>" + repeat(n, TEXT), css=SHEET),
    "style rules": lambda n: Book(
        body=repeat(200, TEXT), css=repeat(n, "p.c{i} > a {{ color: #c00; display: inline }}")),
    "elements and style rules": lambda n: Book(
        body=repeat(n, TEXT), css=repeat(n, ".c{i} a {{ color: #c00 }} .c{i} {{ color: #111 }}")),
    "links in one paragraph": lambda n: Book(
        body="<p>" + repeat(n, 'Some words <a href="#top">link</a>') + "</p>",
        css="a { text-decoration: none }"),
    "names from one element": lambda n: Book(
        body='<p id="top">' + repeat(n, "<b/>") + "Name</p>"
        + repeat(n, '<a href="#top" aria-labelledby="top"/>')),
    "findings": lambda n: Book(body=repeat(n, '<p style="color: #aaa">Faint <img src="a"/></p>')),
}


def growth_rows(options: argparse.Namespace, folder: Path,
                excesses: list[str]) -> Iterator[list[str]]:
    small, large = folder / "small.epub", folder / "large.epub"
    for name, shape in SHAPES.items():
        shape(options.size).write(small)
        shape(10 * options.size).write(large)
        time, memory = growth([options.octavo, "audit", small], [options.octavo, "audit", large],
                              options.rounds)
        if max(time, memory) > MOST_GROWTH:
            excesses.append(name)
        yield [name, f"{time:.1f}", f"{memory:.1f}"]


def comparison_row(options: argparse.Namespace, book: Path) -> list[str]:
    """The two take turns, and the medians count. Wall time, since Ace's browser is no child."""
    ours: Command = [options.octavo, "audit", "--format", "json", book]
    theirs: Command = [*shlex.split(options.ace), book]
    pairs = [(run(ours).wall, run(theirs).wall) for _ in range(options.rounds)]
    octavo, ace = (statistics.median(times) for times in zip(*pairs))
    ratio = statistics.median(slow / quick for quick, slow in pairs)
    return [book.name, f"{octavo * 1000:.1f} ms", f"{peak_megabytes(ours):.0f} MB", f"{ace:.1f} s",
            f"{ratio:,.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", nargs="*", type=Path, help="to compare on; without any, growth")
    parser.add_argument("--octavo", type=Path, default=Path("build/octavo"))
    parser.add_argument("--ace", default="ace --silent", help="the command, without the book")
    parser.add_argument("--size", type=int, default=2000, help="the smaller one (default: 2000)")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()

    print(machine(), end="\n\n")
    if options.books:
        print_table(["Book", "`audit`", "Its memory", "Ace", "Times faster"],
                    (comparison_row(options, book) for book in options.books))
        return
    excesses: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        print_table(["Ten times the", "CPU time", "Memory"],
                    growth_rows(options, Path(folder), excesses))
    if excesses:
        sys.exit(f"More than {MOST_GROWTH} times: {', '.join(excesses)}")


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(str(error))
