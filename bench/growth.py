#!/usr/bin/env python3
"""Measure how CPU time and peak memory grow when one dimension of a book grows tenfold.

Prints a table in Markdown, and ends with status 1 if anything grows more than twelvefold.
"""
import argparse
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import Command, peak_megabytes, print_table, ratio, run, take_turns
from shapes import SHAPES

COMMANDS = ("check", "info", "text", "fix")
MOST_GROWTH = 12
PATIENCE = 30


def command_line(octavo: Path, command: str, book: Path) -> Command:
    output: Command = ["--force", "--output", book.with_name("fixed.epub")]
    return [octavo, command, book, *(output if command == "fix" else [])]


def growth(small: Command, large: Command, rounds: int) -> tuple[float, float]:
    """The factors of CPU time and of peak memory."""
    run(large, PATIENCE)
    before, after = take_turns(rounds, small, large)
    return ratio(after, before).cpu, peak_megabytes(large) / peak_megabytes(small)


def rows(options: argparse.Namespace, folder: Path, excesses: list[str]) -> Iterator[list[str]]:
    for shape in options.shape or SHAPES:
        small, large = folder / f"{shape}.epub", folder / f"{shape}-tenfold.epub"
        SHAPES[shape](options.size).write(small)
        SHAPES[shape](10 * options.size).write(large)
        row = [shape]
        for command in COMMANDS:
            time, memory = growth(command_line(options.octavo, command, small),
                                  command_line(options.octavo, command, large), options.rounds)
            row.append(f"{time:.1f}, {memory:.1f}")
            if max(time, memory) > MOST_GROWTH:
                excesses.append(f"{command} on {shape}")
        yield row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--octavo", type=Path, default=Path("build/octavo"))
    parser.add_argument("--shape", action="append", choices=SHAPES, help="default: all")
    parser.add_argument("--size", type=int, default=2000, help="the smaller one (default: 2000)")
    parser.add_argument("--rounds", type=int, default=3, help="the median counts (default: 3)")
    options = parser.parse_args()

    excesses: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        print_table(["Ten times the", *(f"`{command}`" for command in COMMANDS)],
                    rows(options, Path(folder), excesses))
    if excesses:
        sys.exit(f"More than {MOST_GROWTH} times: {', '.join(excesses)}")


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(str(error))
