#!/usr/bin/env python3
"""Time `octavo check` on a folder of books, beside the floor and other checkers.

Prints tables in Markdown. The other checkers are slow, so they see only the books that are named.
"""
import argparse
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from chart import Time, draw
from measure import Command, best_of, machine, peak_megabytes, print_table, run

OURS = "Octavo"
EPUBCHECK = "EPUBCheck"
JAVA = ["java", "-Xss16m"]
WARM_UP_SECONDS = 10


@dataclass(frozen=True)
class Programs:
    build: Path

    def check(self, books: Sequence[Path], jobs: int | None = None) -> Command:
        threads = [] if jobs is None else ["--jobs", str(jobs)]
        return [self.build / "octavo", "check", *threads, *books]

    def floor(self, books: Sequence[Path]) -> Command:
        return [self.build / "octavo-floor", *books]


def once(command: Command, patience: int) -> Time:
    try:
        return Time(run(command, patience).wall)
    except TimeoutError:
        return Time(patience, unfinished=True)


def in_warm_jvm(jar: Path, books: Sequence[Path], warm_up: Sequence[Path]) -> list[Time]:
    command: Command = [*JAVA, "-cp", jar, Path(__file__).with_name("WarmJvm.java")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, text=True) as jvm:

        def check(book: Path) -> Time:
            assert jvm.stdin is not None and jvm.stdout is not None
            print(book.resolve(), file=jvm.stdin, flush=True)
            answer = jvm.stdout.readline()
            if not answer:
                raise ChildProcessError(f"the JVM ended before it had checked {book}")
            return Time(float(answer))

        check(warm_up[0])
        warm_at = time.monotonic() + WARM_UP_SECONDS
        while time.monotonic() < warm_at:
            for book in warm_up:
                check(book)
        return [check(book) for book in books]


def race(options: argparse.Namespace, programs: Programs,
         books: Sequence[Path]) -> dict[str, dict[str, Time]]:
    """The wall time of each contender, for each book."""
    times: dict[str, dict[str, Time]] = {}
    for book in books:
        floor, octavo = best_of(options.rounds, programs.floor([book]), programs.check([book]))
        times[book.stem] = {"Floor": Time(floor.wall), OURS: Time(octavo.wall)}
    if options.jar:
        for book, warm in zip(books, in_warm_jvm(options.jar, books, warm_up=books[:2])):
            times[book.stem][f"{EPUBCHECK}, warm JVM"] = warm
        for book in books:
            times[book.stem][EPUBCHECK] = once([*JAVA, "-jar", options.jar, book], options.patience)
    if options.epubcheck_ts:
        for book in books:
            times[book.stem]["epubcheck-ts"] = once([options.epubcheck_ts, book], options.patience)
    return times


def race_row(times: dict[str, Time]) -> list[str]:
    def cell(contender: str, taken: Time) -> str:
        factor = taken.seconds / times[OURS].seconds
        return str(taken) if contender in ("Floor", OURS) else f"{taken} ({factor:,.0f}×)"

    return [cell(*each) for each in times.items()]


def targets(programs: Programs, books: Sequence[Path], rounds: int) -> Iterator[list[str]]:
    """`books` ascend by size."""
    smallest, median, largest = books[0], books[len(books) // 2], books[-1]
    batch = f"all {len(books)} books"

    floor, octavo = best_of(rounds, programs.floor(books), programs.check(books, jobs=1))
    yield [f"CPU time on one thread, {batch}", "2× the floor",
           f"{octavo.cpu / floor.cpu:.2f}×: {Time(octavo.cpu)} against {Time(floor.cpu)}"]

    nothing, octavo = best_of(10 * rounds, ["true"], programs.check([smallest]))
    yield [f"Wall time beyond that of `true`, {smallest.stem}", "3 ms",
           str(Time(octavo.wall - nothing.wall))]

    peaks = {book: peak_megabytes(programs.check([book])) for book in books}
    greediest = max(books, key=peaks.__getitem__)
    yield [f"Peak memory on the median book, {median.stem}", "20 MB", f"{peaks[median]:.1f} MB"]
    yield [f"Highest peak, {greediest.stem}", "64 MB", f"{peaks[greediest]:.1f} MB"]
    few, many = (peak_megabytes(programs.check([median] * count)) for count in (100, 1000))
    yield ["Peak memory on a batch of 100 and of 1,000", "the same", f"{few:.1f} and {many:.1f} MB"]

    for name, inputs in ((batch, books), (largest.stem, [largest])):
        one, two = best_of(rounds, programs.check(inputs, jobs=1), programs.check(inputs, jobs=2))
        yield [f"Speed of two threads, {name}", "1.7× one", f"{one.wall / two.wall:.2f}×"]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of .epub files")
    parser.add_argument("names", nargs="*", metavar="name",
                        help="of a book to compare on, besides the smallest and the median")
    parser.add_argument("--build", type=Path, default=Path("build"),
                        help="the folder of octavo and octavo-floor (default: build)")
    parser.add_argument("--jar", type=Path, help="epubcheck.jar")
    parser.add_argument("--epubcheck-ts", type=Path, help="the command of @likecoin/epubcheck-ts")
    parser.add_argument("--rounds", type=int, default=5, help="the best counts (default: 5)")
    parser.add_argument("--patience", type=int, default=120, metavar="SECONDS",
                        help="after which another checker's command is stopped (default: 120)")
    parser.add_argument("--chart", type=Path, help="the SVG file to write")
    return parser.parse_args()


def main() -> None:
    options = parse_options()
    books = sorted(options.folder.glob("*.epub"), key=lambda book: (book.stat().st_size, book))
    if not books:
        sys.exit(f"there is no .epub file in {options.folder}")
    named = [options.folder / f"{name.removesuffix('.epub')}.epub" for name in options.names]
    for path in [*named, options.jar, options.epubcheck_ts]:
        if path is not None and not path.exists():
            sys.exit(f"there is no {path}")
    programs = Programs(options.build)

    print(f"Measured on {machine()}.\n")
    print_table(["Measure", "Target", OURS], targets(programs, books, options.rounds))
    times = race(options, programs, [books[0], books[len(books) // 2], *named])
    print_table(["Book", *times[books[0].stem]],
                ([book, *race_row(row)] for book, row in times.items()))
    if options.chart:
        options.chart.write_text(draw(times, OURS))


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(str(error))
