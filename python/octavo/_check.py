"""Checking a book."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Literal

from ._library import call


@dataclass(frozen=True)
class Finding:
    id: str
    rule: str
    severity: Literal["fatal", "error", "warning", "info", "usage"]
    path: str
    line: int | None
    column: int | None
    end_line: int | None
    message: str
    fixable: bool
    fixable_thoroughly: bool = False


@dataclass(frozen=True)
class CheckResult:
    valid: bool
    findings: list[Finding]


def check(path: str | os.PathLike[str], *, usage: bool = False, strict: bool = False,
          spec: Literal["3.3", "3.4"] = "3.3", ignore: Sequence[str] = (),
          jobs: int = 0) -> CheckResult:
    """Checks an EPUB file or an unpacked folder. Raises Error only if it cannot be read."""
    options = {"usage": usage, "strict": strict, "spec": spec, "ignore": ignore, "jobs": jobs}
    result = json.loads(call("octavo_check", os.fsencode(path), json.dumps(options)))
    names = [field.name for field in fields(Finding)]
    findings = [Finding(*(found[name] for name in names)) for found in result["findings"]]
    return CheckResult(result["valid"], findings)
