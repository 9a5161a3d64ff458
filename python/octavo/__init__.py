"""Check and read EPUB books."""

from ._book import Book, MappedLocation, open
from ._check import CheckResult, Finding, check
from ._library import Error, library as _c_api

__all__ = ["Book", "CheckResult", "Error", "Finding", "MappedLocation", "check", "open"]
__version__: str = _c_api.octavo_version().decode()
