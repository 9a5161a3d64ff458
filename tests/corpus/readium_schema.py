#!/usr/bin/env python3
"""Validates `octavo manifest` against Readium's JSON Schema, for every book in some folders.

Exits with 1 if a book does not open or its manifest is not valid.
"""
import argparse
import datetime
import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any
from urllib.parse import urldefrag, urljoin

import jsonschema

BASE = "https://readium.org/webpub-manifest/schema/"
# The schema borrows link properties from OPDS, of which a manifest of ours has none.
OPDS_PROPERTIES = "https://drafts.opds.io/schema/properties.schema.json"
URI_PART = r"(?:[\w\-.~!$&'()*+,;=:@/?]|%[0-9A-Fa-f]{2})*"
URI_REFERENCE = f"{URI_PART}(?:#{URI_PART})?"
DATE_TIME = r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)"


def format_checker() -> jsonschema.FormatChecker:
    """jsonschema skips these formats unless optional packages are installed."""
    checker = jsonschema.FormatChecker(formats=())
    for name, pattern in [("uri-reference", URI_REFERENCE), ("date-time", DATE_TIME),
                          ("uri", "[A-Za-z][A-Za-z0-9+.-]*:" + URI_REFERENCE)]:
        checker.checks(name)(lambda value, pattern=pattern: not isinstance(value, str)
                             or re.fullmatch(pattern, value, re.ASCII))
    checker.checks("date", raises=ValueError)(datetime.date.fromisoformat)
    return checker


def localised(schema: Any, url: str) -> Any:
    """`schema`, which was at `url`, with its references led to the definitions of one document."""
    if isinstance(schema, list):
        return [localised(item, url) for item in schema]
    if not isinstance(schema, dict):
        return schema
    result = {key: localised(value, url) for key, value in schema.items()
              if key not in ("$id", "$schema")}
    if "$ref" in schema:
        target, pointer = urldefrag(urljoin(url, schema["$ref"]))
        result["$ref"] = "#/definitions/" + target.replace("/", "~1") + pointer
    return result


def load_validator(folder: Path) -> jsonschema.Draft7Validator:
    definitions: dict[str, Any] = {OPDS_PROPERTIES: {}}
    for path in folder.rglob("*.json"):
        # Python spells a named group otherwise than ECMAScript does.
        text = re.sub(r"\(\?<\w+>", "(?:", path.read_text(encoding="utf-8"))
        url = BASE + path.relative_to(folder).as_posix()
        definitions[url] = localised(json.loads(text), url)
    schema = {**definitions[BASE + "publication.schema.json"], "definitions": definitions}
    return jsonschema.Draft7Validator(schema, format_checker=format_checker())


def fault_of(program: str, book: Path, validator: jsonschema.Draft7Validator) -> str:
    done = subprocess.run([program, "manifest", book], capture_output=True, check=False)
    if done.returncode != 0:
        return done.stderr.decode(errors="replace").strip() or f"status {done.returncode}"
    error = next(validator.iter_errors(json.loads(done.stdout)), None)
    return f"{list(error.absolute_path)}: {error.message[:200]}" if error else ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the octavo program")
    parser.add_argument("schema", type=Path, help="the folder with publication.schema.json")
    parser.add_argument("folders", type=Path, nargs="+", help="folders of .epub files")
    arguments = parser.parse_args()

    validator = load_validator(arguments.schema)
    books = sorted(book for folder in arguments.folders for book in folder.glob("*.epub"))
    valid = 0
    for book in books:
        if fault := fault_of(arguments.program, book, validator):
            print(f"{book.name}: {fault}")
        else:
            valid += 1
    print(f"{valid} of {len(books)} manifests are valid")
    return 0 if books and valid == len(books) else 1


if __name__ == "__main__":
    sys.exit(main())
