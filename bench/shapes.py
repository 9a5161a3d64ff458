"""Books that are large in one dimension each."""
import zipfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

XHTML = "application/xhtml+xml"
NAMESPACES = 'xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"'
CONTAINER = """<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="package.opf" media-type="application/oebps-package+xml"/>
</rootfiles></container>"""


def repeat(count: int, line: str, separator: str = "\n") -> str:
    """In `line`, {i} counts from 0 and {next} from 1."""
    return separator.join(line.format(i=i, next=i + 1) for i in range(count))


def page(body: str) -> str:
    return (f"<html {NAMESPACES}><head><title>Title</title>"
            f'<link rel="stylesheet" href="style.css"/></head>\n<body>{body}</body></html>')


@dataclass
class Book:
    """What is added to a small, valid book."""

    metadata: str = ""
    manifest: str = ""
    spine: str = ""
    toc: str = ""
    body: str = ""
    css: str = ""
    chapter_attributes: str = ""
    files: Mapping[str, str | bytes] = field(default_factory=dict)
    version: str = "3.0"

    def package(self) -> str:
        return f"""<package xmlns="http://www.idpf.org/2007/opf" version="{self.version}"
unique-identifier="id"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">urn:example:book</dc:identifier><dc:title id="m0">Title</dc:title>
<dc:language>en</dc:language><meta property="dcterms:modified">2020-01-01T00:00:00Z</meta>
{self.metadata}</metadata>
<manifest><item id="nav" href="nav.xhtml" media-type="{XHTML}" properties="nav"/>
<item id="text" href="text.xhtml" media-type="{XHTML}" {self.chapter_attributes}/>
<item id="style" href="style.css" media-type="text/css"/>
{self.manifest}</manifest>
<spine><itemref idref="text"/>{self.spine}</spine></package>"""

    def write(self, path: Path, level: int = 1) -> None:
        toc = f'<ol><li><a href="text.xhtml">Text</a></li>{self.toc}</ol>'
        files: dict[str, str | bytes] = {
            "META-INF/container.xml": CONTAINER,
            "package.opf": self.package(),
            "nav.xhtml": page(f'<nav epub:type="toc">{toc}</nav>'),
            "text.xhtml": page(self.body),
            "style.css": self.css,
            **self.files,
        }
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=level) as archive:
            archive.writestr("mimetype", "application/epub+zip", zipfile.ZIP_STORED)
            for name, content in files.items():
                archive.writestr(name, content)


def paragraphs(n: int) -> str:
    return repeat(n, '<p id="p{i}">Text</p>')


def chapters(n: int, spine: str = "") -> Book:
    return Book(manifest=repeat(n, f'<item id="c{{i}}" href="c{{i}}.xhtml" media-type="{XHTML}"/>'),
                spine=spine, files={f"c{i}.xhtml": page("<p>Text</p>") for i in range(n)})


def overlay_clips(n: int) -> Book:
    clips = repeat(n, '<par><text src="text.xhtml#p{i}"/>'
                      '<audio src="audio.mp3" clipBegin="{i}s" clipEnd="{next}s"/></par>')
    smil = f'<smil xmlns="http://www.w3.org/ns/SMIL" version="3.0"><body>{clips}</body></smil>'
    return Book(metadata=f'<meta property="media:duration">{n}s</meta>'
                         f'<meta property="media:duration" refines="#clips">{n}s</meta>',
                manifest='<item id="clips" href="clips.smil" media-type="application/smil+xml"/>'
                         '<item id="audio" href="audio.mp3" media-type="audio/mpeg"/>',
                chapter_attributes='media-overlay="clips"', body=paragraphs(n),
                files={"clips.smil": smil, "audio.mp3": "ID3"})


def fallback_chain(n: int) -> Book:
    """Every link of the chain is in the spine, so each has to find the end."""
    chain = repeat(n, '<item id="f{i}" href="f{i}.txt" media-type="text/plain"'
                      ' fallback="f{next}"/>')
    return Book(manifest=f'{chain}<item id="f{n}" href="end.xhtml" media-type="{XHTML}"/>',
                spine=repeat(n, '<itemref idref="f{i}"/>'),
                files={"end.xhtml": page("<p>Text</p>"), **{f"f{i}.txt": "" for i in range(n)}})


def refinements(n: int, target: str) -> Book:
    meta = f'<meta id="m{{next}}" refines="#{target}" property="alternate-script">Title</meta>'
    return Book(metadata=repeat(n, meta))


SHAPES: dict[str, Callable[[int], Book]] = {
    "manifest-items": chapters,
    "spine-items": lambda n: chapters(n, spine=repeat(n, '<itemref idref="c{i}"/>')),
    "ids": lambda n: Book(body=paragraphs(n)),
    "links": lambda n: Book(body=repeat(n, '<p id="p{i}"><a href="#p{i}">Text</a></p>')),
    "toc-entries": lambda n: Book(
        body=paragraphs(n), toc=repeat(n, '<li><a href="text.xhtml#p{i}">Text</a></li>')),
    "refinements": lambda n: refinements(n, "m0"),
    "refinement-chain": lambda n: refinements(n, "m{i}"),
    "overlay-clips": overlay_clips,
    "fallback-chain": fallback_chain,
    "css-rules": lambda n: Book(css=repeat(n, "p.c{i} > a {{ margin: {i}px; color: red }}")),
    "attributes": lambda n: Book(body="<p " + repeat(n, 'data-a{i}="1"') + ">Text</p>"),
    "unknown-attributes": lambda n: Book(body="<p " + repeat(n, 'a{i}="1"') + ">Text</p>"),
    "unknown-elements": lambda n: Book(body=repeat(n, "<e{i}/>")),
    "repeated-ids": lambda n: Book(body=repeat(n, '<p id="p">Text</p>')),
    "missing-fragments": lambda n: Book(
        body=repeat(n, '<p id="p{i}"><a href="#q{i}">Text</a></p>')),
    "missing-files": lambda n: Book(
        manifest=repeat(n, f'<item id="c{{i}}" href="c{{i}}.xhtml" media-type="{XHTML}"/>'),
        spine=repeat(n, '<itemref idref="c{i}"/>')),
    "unlisted-files": lambda n: Book(
        body=repeat(n, '<p><a href="c{i}.xhtml">Text</a></p>'), files=chapters(n).files),
    "long-line": lambda n: Book(body="<p>" + repeat(n, "Some wörds &amp; more", " ") + "</p>"),
    "findings-on-one-line": lambda n: Book(body=repeat(n, '<p align="left">Téxt</p>', "")),
}
