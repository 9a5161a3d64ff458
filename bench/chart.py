"""A bar chart of times, as SVG."""
import math
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

WIDTH, LEFT, RIGHT, ROW = 720, 170, 90, 16
SHORTEST = 1e-4


@dataclass(frozen=True)
class Time:
    seconds: float
    unfinished: bool = False

    def __str__(self) -> str:
        if self.unfinished:
            return f"over {self.seconds:.0f} s"
        return f"{self.seconds:.2f} s" if self.seconds >= 1 else f"{self.seconds * 1000:.1f} ms"


def text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(words)}</text>'


def draw(times: Mapping[str, Mapping[str, Time]], ours: str) -> str:
    """A group for each book, and in it a bar for each contender, on a logarithmic scale."""
    longest = max(time.seconds for bars in times.values() for time in bars.values())
    scale = (WIDTH - LEFT - RIGHT) / math.log(longest / SHORTEST)
    title = "Wall time to check one book, on a logarithmic scale from 0.1 ms"
    shapes = [text(8, ROW, title)]
    y = ROW
    for book, bars in times.items():
        y += ROW * 3 // 2
        shapes.append(text(8, y, book, 'font-weight="bold"'))
        for contender, time in bars.items():
            y += ROW
            length = scale * math.log(time.seconds / SHORTEST)
            colour = "#0b6bcb" if contender == ours else "#b4bac2"
            shapes += [
                text(LEFT - 6, y, contender, 'text-anchor="end"'),
                f'<rect x="{LEFT}" y="{y - 10}" width="{length:.0f}" height="12" fill="{colour}"/>',
                text(LEFT + length + 6, y, str(time)),
            ]
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {y + ROW}" width="{WIDTH}"'
        ' font-family="sans-serif" font-size="12" role="img">',
        f"<title>{title}</title>",
        '<rect width="100%" height="100%" fill="white"/>',
        *shapes,
        "</svg>\n",
    ])
