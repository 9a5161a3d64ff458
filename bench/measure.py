"""What one command costs, and how the benchmarks print it."""
import os
import resource
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Cost:
    """In seconds."""

    wall: float
    cpu: float


def children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(command: Command, patience: int | None = None) -> Cost:
    """Raises TimeoutError after `patience` seconds. Status 1 is a verdict, and no failure."""
    alarm = None if patience is None else lambda: signal.alarm(patience)
    cpu, start = children_cpu(), time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          preexec_fn=alarm)
    cost = Cost(time.perf_counter() - start, children_cpu() - cpu)
    if done.returncode == -signal.SIGALRM:
        raise TimeoutError(f"stopped after {patience} s: {' '.join(map(str, command))}")
    if done.returncode not in (0, 1):
        reason = done.stderr.decode(errors="replace").strip()
        raise ChildProcessError(f"{command[0]} ended with status {done.returncode}: {reason}")
    return cost


def take_turns(rounds: int, *commands: Command) -> list[list[Cost]]:
    """The costs of each command. They take turns, so that a busy spell meets them all."""
    turns = [[run(command) for command in commands] for _ in range(rounds)]
    return [list(costs) for costs in zip(*turns)]


def typical(costs: Sequence[Cost]) -> Cost:
    return Cost(median(cost.wall for cost in costs), median(cost.cpu for cost in costs))


def ratio(costs: Sequence[Cost], others: Sequence[Cost]) -> Cost:
    """The median of the ratios within each turn."""
    return typical([Cost(a.wall / b.wall, a.cpu / b.cpu) for a, b in zip(costs, others)])


@dataclass(frozen=True)
class Strain:
    status: int
    cpu: float
    megabytes: float


def strain(command: Command, most_cpu: int = 600) -> Strain:
    """Through GNU time, since a child of ours would start with the peak of Python."""
    with tempfile.NamedTemporaryFile("r") as report:
        done = subprocess.run(
            ["time", "--quiet", "--format=%U %S %M", f"--output={report.name}", *command],
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (most_cpu, most_cpu)))
        user, system, kilobytes = map(float, report.read().split())
    return Strain(done.returncode, user + system, kilobytes * 1024 / 1e6)


def peak_megabytes(command: Command) -> float:
    cost = strain(command)
    if cost.status not in (0, 1):
        raise ChildProcessError(f"{command[0]} ended with status {cost.status}")
    return cost.megabytes


def machine() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    models = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return f"{next(models, os.uname().machine)}, {len(os.sched_getaffinity(0))} cores"


def print_table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """In Markdown, each row as soon as it is known."""
    print(f"| {' | '.join(heads)} |\n{'|---' * len(heads)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print()
