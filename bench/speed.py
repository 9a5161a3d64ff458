#!/usr/bin/env python3
"""Time `check`, `text` and `info` on a folder of books, beside the floor and other programs.

Prints tables in Markdown. The other checkers are slow, so they see only the books that are named.
"""
import argparse
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from chart import Time, draw
from measure import Command, machine, peak_megabytes, print_table, ratio, run, take_turns, typical

OURS = "Octavo"
EPUBCHECK = "EPUBCheck"
JAVA = ["java", "-Xss16m"]
WARM_UP_SECONDS = 10
EBOOKLIB: Command = ["/usr/bin/python3", Path(__file__).with_name("with_ebooklib.py")]


@dataclass(frozen=True)
class Programs:
    build: Path

    def check(self, books: Sequence[Path], jobs: int | None = None) -> Command:
        threads = [] if jobs is None else ["--jobs", str(jobs)]
        return [self.build / "octavo", "check", *threads, *books]

    def floor(self, books: Sequence[Path]) -> Command:
        return [self.build / "octavo-floor", *books]

    def inflate(self, books: Sequence[Path]) -> Command:
        return [self.build / "octavo-floor", "--no-xml", *books]

    def read(self, command: str, books: Sequence[Path]) -> Command:
        """A process for each book, as these commands take one."""
        loop = 'octavo=$0 command=$1; shift; for book; do "$octavo" $command "$book"; done; true'
        return ["sh", "-c", loop, self.build / "octavo", command, *books]


@dataclass(frozen=True)
class Lap:
    """A contender's median wall time, and the median of how many times Octavo's that was."""

    time: Time
    factor: float

    def __str__(self) -> str:
        return f"{self.time} ({self.factor:,.{0 if self.factor >= 10 else 1}f}×)"


def against(ours: Command, other: Command, rounds: int, patience: int) -> Lap:
    """A slow run is paired with the median of the runs of ours just before and after it."""
    def our_times() -> list[float]:
        return [run(ours).wall for _ in range(5)]

    times, factors, unfinished = [], [], False
    for _ in range(rounds):
        before = our_times()
        try:
            times.append(run(other, patience).wall)
        except TimeoutError:
            times.append(patience)
            unfinished = True
        factors.append(times[-1] / median(before + our_times()))
    return Lap(Time(median(times), unfinished), median(factors))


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
         books: Sequence[Path]) -> dict[str, dict[str, Lap]]:
    laps: dict[str, dict[str, Lap]] = {}
    for book in books:
        check = programs.check([book])
        ours, floor = take_turns(options.rounds, check, programs.floor([book]))
        row = laps[book.stem] = {OURS: Lap(Time(typical(ours).wall), 1),
                                 "Floor": Lap(Time(typical(floor).wall), ratio(floor, ours).wall)}
        if options.jar:
            row[EPUBCHECK] = against(check, [*JAVA, "-jar", options.jar, book],
                                     options.slow_rounds, options.patience)
        if options.epubcheck_ts:
            row["epubcheck-ts"] = against(check, [options.epubcheck_ts, book],
                                          options.slow_rounds, options.patience)
    if options.jar and options.warm:
        for row, warm in zip(laps.values(), in_warm_jvm(options.jar, books, warm_up=books[:2])):
            row[f"{EPUBCHECK}, warm JVM"] = Lap(warm, warm.seconds / row[OURS].time.seconds)
    return laps


def reading(programs: Programs, books: Sequence[Path], rounds: int) -> Iterator[list[str]]:
    """CPU times. EbookLib has one process for all the books, and so starts only once."""
    middle = books[len(books) // 2]
    for command in ("text", "info"):
        for name, inputs in ((f"all {len(books)} books", books), (middle.stem, [middle])):
            ours, theirs = take_turns(rounds, programs.read(command, inputs),
                                      [*EBOOKLIB, command, *inputs])
            yield [f"`{command}`, {name}", str(Time(typical(ours).cpu)),
                   str(Lap(Time(typical(theirs).cpu), ratio(theirs, ours).cpu))]


def targets(programs: Programs, books: Sequence[Path], rounds: int) -> Iterator[list[str]]:
    """`books` ascend by size."""
    smallest, middle, largest = books[0], books[len(books) // 2], books[-1]
    batch = f"all {len(books)} books"

    check, floor, inflate, text = take_turns(
        rounds, programs.check(books, jobs=1), programs.floor(books), programs.inflate(books),
        programs.read("text", books))
    for name, target, ours, bound in (("`check --jobs 1`", "1× the floor", check, floor),
                                      ("`check --jobs 1`", "(inflate and CRC)", check, inflate),
                                      ("`text`", "3× inflate and CRC", text, inflate)):
        yield [f"CPU time of {name}, {batch}", target, f"{ratio(ours, bound).cpu:.2f}×: "
               f"{Time(typical(ours).cpu)} against {Time(typical(bound).cpu)}"]

    nothing, octavo = take_turns(10 * rounds, ["true"], programs.check([smallest]))
    yield [f"Wall time beyond that of `true`, {smallest.stem}", "2 ms",
           str(Time(median(ours.wall - least.wall for ours, least in zip(octavo, nothing))))]

    peaks = {book: peak_megabytes(programs.check([book])) for book in books}
    greediest = max(books, key=peaks.__getitem__)
    yield [f"Peak memory on the median book, {middle.stem}", "20 MB", f"{peaks[middle]:.1f} MB"]
    yield [f"Highest peak, {greediest.stem}", "64 MB", f"{peaks[greediest]:.1f} MB"]
    few, many = (peak_megabytes(programs.check([middle] * count)) for count in (100, 1000))
    yield ["Peak memory on a batch of 100 and of 1,000", "the same", f"{few:.1f} and {many:.1f} MB"]

    for name, inputs in ((batch, books), (largest.stem, [largest])):
        one, two = take_turns(rounds, *(programs.check(inputs, jobs) for jobs in (1, 2)))
        yield [f"Speed of two threads, {name}", "1.7× one", f"{ratio(one, two).wall:.2f}×"]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="of .epub files")
    parser.add_argument("names", nargs="*", metavar="name",
                        help="of a book to compare on, besides the smallest and the median")
    parser.add_argument("--build", type=Path, default=Path("build"),
                        help="the folder of octavo and octavo-floor (default: build)")
    parser.add_argument("--jar", type=Path, help="epubcheck.jar")
    parser.add_argument("--epubcheck-ts", type=Path, help="the command of @likecoin/epubcheck-ts")
    parser.add_argument("--rounds", type=int, default=11, help="the median counts (default: 11)")
    parser.add_argument("--slow-rounds", type=int, default=3,
                        help="the same for other checkers and EbookLib (default: 3)")
    parser.add_argument("--warm", action="store_true", help="also time EPUBCheck in a warm JVM")
    parser.add_argument("--ebooklib", action="store_true", help="race `text` and `info` with it")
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
    if options.ebooklib:
        print_table(["CPU time", OURS, "EbookLib"], reading(programs, books, options.slow_rounds))
    laps = race(options, programs, [books[0], books[len(books) // 2], *named])
    print_table(["Book", *laps[books[0].stem]],
                ([book, *(str(lap.time if name == OURS else lap) for name, lap in row.items())]
                 for book, row in laps.items()))
    if options.chart:
        times = {book: {name: lap.time for name, lap in row.items()} for book, row in laps.items()}
        options.chart.write_text(draw(times, OURS))


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(str(error))
