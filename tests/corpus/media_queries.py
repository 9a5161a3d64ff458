#!/usr/bin/env python3
"""Compares the media queries of `octavo renditions select` with Chromium's matchMedia.

Each query is the condition of a rendition, and is also asked in frames of several sizes on a local
page. Exits with 1 if any answer differs.
"""
import argparse
import itertools
import json
import os
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

VIEWPORTS = [(960, 600), (480, 800), (600, 600)]

FEATURES = """
(width) (height) (color) (monochrome) (color-index) (grid) (scan) (orientation) (resolution)
(aspect-ratio) (width:960px) (WIDTH:10IN) (width:25.4cm) (min-width:254mm) (max-width:1016q)
(width:720pt) (height:50pc) (min-width:60em) (max-height:37.5rem) (width:100vw) (height:100vmin)
(min-width:100vmax) (min-width:0) (min-width:-1px) (max-width:-1px) (min-width:6e2px)
(min-width:600.5px) (min-width:+600px) (min-width:600) (min-width:50%) (min-width:1foo)
(min-width) (min-width:) (width:1px/2) (\\77idth:960px) (width/**/:/**/960px) (orientation:portrait)
(orientation:landscape) (orientation:up) (min-orientation:portrait) (aspect-ratio:8/5)
(aspect-ratio:1) (min-aspect-ratio:1.5) (max-aspect-ratio:1/0) (min-aspect-ratio:0/1)
(aspect-ratio:-8/-5) (color:8) (min-color:9) (max-color:8) (color:8.5) (monochrome:0)
(min-color-index:1) (grid:0) (grid:1) (min-grid:0) (scan:progressive) (resolution:96dpi)
(min-resolution:1.5dppx) (max-resolution:1x) (min-resolution:30dpcm) (resolution:1)
(update:fast) (overflow-block:scroll) (color-gamut:srgb) (forced-colors) (nonsense) (nonsense:1)
(width>600px) (width>=600px) (width<600px) (width<=600px) (width=600px) (600px<width)
(600px>=height) (500px<width<=960px) (900px>width>400px) (500px<width>400px) (600px=width=600px)
(width<height) (width=>1px) (aspect-ratio>1) (4/3<aspect-ratio<2/1) (color>=8) (orientation>1)
(min-width>1px) () unknown(width)
""".split()

# {} stands for a feature or, further down, for a condition in parentheses.
CONDITIONS = ["not {}", "{} and {}", "{} or {}", "{} and {} and {}", "{} or {} or {}", "{}"]
QUERIES = CONDITIONS + [
    "all and {}", "only screen and {}", "not all and {}", "not print and {}", "print and {}",
    "screen and not {}", "{}, {}", "tv, {}", "NOT {}", "{} AND {}",
    "{} and {} or {}", "all and {} or {}", "only {}", "not not {}", "{} and", "{} {}", "and {}",
    "{} and not {}", "{} and all", "all {}", "{},", "&, {}", "{})", "[{}]", "{} and{}", "({}",
]


def filled(pattern: str, chance: random.Random, depth: int) -> str:
    def operand(_: re.Match[str]) -> str:
        if depth < 2 and chance.random() < 0.25:
            return f"({filled(chance.choice(CONDITIONS), chance, depth + 1)})"
        return chance.choice(FEATURES)

    return re.sub(r"\{\}", operand, pattern)


def make_queries(seed: int, count: int) -> list[str]:
    chance = random.Random(seed)
    fixed = ["all", "not all", "print", "not print", "only", "not", "and", "(width < = 960px)"]
    negated = [f"not {feature}" for feature in FEATURES]
    patterns = itertools.islice(itertools.cycle(QUERIES), count)
    return fixed + FEATURES + negated + [filled(pattern, chance, 0) for pattern in patterns]


def ask_chromium(browser: str, queries: list[str], folder: Path) -> list[list[bool]]:
    frames = "".join(f'<iframe width="{w}" height="{h}"></iframe>' for w, h in VIEWPORTS)
    listed = json.dumps(queries).replace("<", "\\u003c")
    page = folder / "page.html"
    page.write_text(f"""<!DOCTYPE html><body>{frames}<output></output><script>
        document.body.offsetWidth;  // Lays the frames out.
        document.querySelector("output").textContent = JSON.stringify(Array.from(
            frames, frame => {listed}.map(query => frame.matchMedia(query).matches)));
        </script>""")
    command = [browser, "--headless", "--disable-background-networking", "--dump-dom",
               f"--user-data-dir={folder / 'profile'}", page.as_uri()]
    if os.geteuid() == 0:
        command.append("--no-sandbox")
    result = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    answers = re.search(r"<output>(.+?)</output>", result.stdout)
    if answers is None:
        sys.exit(f"{browser} gave no answers: {result.stderr[-500:]}")
    return list(json.loads(answers[1]))


def ask_octavo(program: str, query: str, viewport: tuple[int, int], book: Path) -> bool:
    package = ('<package xmlns="http://www.idpf.org/2007/opf" version="3.0">'
               "<metadata/><manifest/><spine/></package>")
    rootfile = '<rootfile full-path="{}" media-type="application/oebps-package+xml" {}/>'
    # A list that asks about nothing that is stated would be ignored, and not evaluated.
    media = quoteattr(f"(width < 0px), {query}")
    (book / "META-INF").mkdir(parents=True, exist_ok=True)
    (book / "no.opf").write_text(package)
    (book / "yes.opf").write_text(package)
    (book / "META-INF/container.xml").write_text(
        '<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0"'
        ' xmlns:r="http://www.idpf.org/2013/rendition"><rootfiles>'
        + rootfile.format("no.opf", "")
        + rootfile.format("yes.opf", f"r:media={media}")
        + "</rootfiles></container>")
    command = [program, "renditions", "select", str(book),
               "--width", str(viewport[0]), "--height", str(viewport[1])]
    return subprocess.run(command, capture_output=True, check=True).stdout == b"yes.opf\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--octavo", default="build/octavo")
    parser.add_argument("--chromium", default="chromium")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=300, help="how many random queries")
    arguments = parser.parse_args()

    queries = make_queries(arguments.seed, arguments.count)
    differences = 0
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        answers = ask_chromium(arguments.chromium, queries, folder)
        for viewport, expected in zip(VIEWPORTS, answers, strict=True):
            for query, answer in zip(queries, expected, strict=True):
                if ask_octavo(arguments.octavo, query, viewport, folder / "book") != answer:
                    differences += 1
                    print(f"{viewport}: Chromium says {answer} to {query}")
    total = len(queries) * len(VIEWPORTS)
    print(f"{total - differences} of {total} answers agree; {sum(map(sum, answers))} are true")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
