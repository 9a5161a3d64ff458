#!/usr/bin/env python3
"""Compares the JSON, XML and XMP reports of `octavo epubcheck` with EPUBCheck's, field by field.

Wording, times and the order of lists are left out, and of messages only the ids count:
`compare` scores their places.
"""
import argparse
import json
import subprocess
import sys
import xml.etree.ElementTree as ElementTree
from collections import Counter
from pathlib import Path

FLAGS = {"json": "--json", "out": "--out", "xmp": "--xmp"}
UNCOMPARED = {"date", "hasEventDateTime", "hasEventOutcomeDetail"}


def json_fields(text):
    report = json.loads(text)
    checker = {key: report["checker"][key] for key in ("filename", "checkerVersion")}
    fields = {("message", m["ID"], m["severity"]) for m in report["messages"]}
    for owner, values in [("checker", checker), ("publication", report["publication"]),
                          *((item["fileName"], item) for item in report["items"])]:
        for key, value in values.items():
            parts = value if isinstance(value, list) else [value]
            fields |= {(key, owner, str(part)) for part in parts}
    return fields


def xml_fields(element, trail=""):
    name = element.tag.partition("}")[2]
    if name in UNCOMPARED:
        return set()
    trail += "/" + (element.findtext("{*}name") or name)
    text = " ".join((element.text or "").split())
    if name in ("message", "hasEventOutcome"):
        text = " ".join(text.split()[:2])
    fields = {(trail, "", text)} | {(trail, *pair) for pair in element.items()}
    return fields.union(*(xml_fields(child, trail) for child in element))


def fields_of(kind, text):
    return json_fields(text) if kind == "json" else xml_fields(ElementTree.fromstring(text))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("octavo")
    parser.add_argument("jar")
    parser.add_argument("books", nargs="+", type=Path)
    parser.add_argument("--keep", type=Path, required=True, help="a folder for EPUBCheck's reports")
    parser.add_argument("--least", type=float, default=100, help="percent of fields that agree")
    options = parser.parse_args()

    options.keep.mkdir(parents=True, exist_ok=True)
    agreeing = 0
    differing = Counter()
    for book in options.books:
        for kind, flag in FLAGS.items():
            kept = options.keep / f"{book.name}.{kind}"
            if not kept.exists():
                subprocess.run(["java", "-jar", options.jar, book, "-u", flag, kept],
                               capture_output=True)
            run = subprocess.run([options.octavo, "epubcheck", book, "-u", flag, "-"],
                                 capture_output=True)
            theirs, ours = fields_of(kind, kept.read_bytes()), fields_of(kind, run.stdout)
            agreeing += len(theirs & ours)
            for field in sorted(theirs ^ ours):
                differing[field[0]] += 1
                if differing[field[0]] <= 4:
                    print(book.name, "only theirs" if field in theirs else "only ours", field)
    share = 100 * agreeing / (agreeing + differing.total())
    print(f"{agreeing} fields agree ({share:.2f}%); differing: {dict(differing)}")
    return share < options.least


if __name__ == "__main__":
    sys.exit(main())
