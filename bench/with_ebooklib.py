"""Usage: with_ebooklib.py info|text BOOK...

The usual recipes for a book's metadata and text with EbookLib, for the benchmark to race against.
"""
import sys

from ebooklib import ITEM_DOCUMENT, epub  # type: ignore
from lxml import html  # type: ignore


def print_info(path: str) -> None:
    book = epub.read_epub(path)
    print(book.metadata, book.spine, book.toc)


def print_text(path: str) -> None:
    book = epub.read_epub(path)
    for name, _ in book.spine:
        item = book.get_item_with_id(name)
        if item is not None and item.get_type() == ITEM_DOCUMENT and item.content:
            print(html.document_fromstring(item.content).text_content())


def main() -> None:
    command, *paths = sys.argv[1:]
    for path in paths:
        try:
            {"info": print_info, "text": print_text}[command](path)
        except Exception as error:  # it gives up on many kinds of faulty book
            print(f"{path}: {error!r}", file=sys.stderr)


if __name__ == "__main__":
    main()
