"""Reading a book."""

from __future__ import annotations

import ctypes
import json
import os
import weakref
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from ._library import Error, call, library


@dataclass(frozen=True)
class MappedLocation:
    path: str
    cfi: str | None
    method: Literal["mapping", "estimate"]


class _Handle:
    """Closes the book once nobody holds it, so never under a call in another thread."""

    def __init__(self, pointer: ctypes.c_void_p) -> None:
        self._as_parameter_ = pointer
        weakref.finalize(self, library.octavo_close, pointer).atexit = False


class Book:
    """One rendition of a book. Threads may share it."""

    def __init__(self, path: str | os.PathLike[str], rendition: str | None = None) -> None:
        pointer = ctypes.c_void_p()
        call("octavo_open", os.fsencode(path), rendition, ctypes.byref(pointer))
        self._handle: _Handle | None = _Handle(pointer)

    def __enter__(self) -> Book:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._handle = None

    @cached_property
    def info(self) -> dict[str, Any]:
        """All that `octavo info --format json` prints."""
        return dict(json.loads(self._call("octavo_info")))

    @property
    def title(self) -> str:
        return str(self.info["title"] or "")

    @property
    def spine(self) -> list[str]:
        """The paths of the documents, in reading order."""
        return [item["path"] for item in self.info["spine"]]

    def read(self, path: str) -> bytes:
        """A resource. Fonts come out de-obfuscated."""
        return self._call("octavo_read", path)

    def text(self, path: str) -> str:
        """The plain text of a content document."""
        return self._call("octavo_text", path).decode()

    def select(self, *, languages: Sequence[str] = (), layout: str | None = None,
               access_modes: Sequence[str] = (), width: float | None = None,
               height: float | None = None, features: Mapping[str, str] | None = None) -> str:
        """The path of the package document of the rendition that suits these preferences."""
        given = {"languages": languages, "layout": layout, "access_modes": access_modes,
                 "width": width, "height": height, "features": dict(features or {})}
        stated = {key: value for key, value in given.items() if value is not None}
        return str(json.loads(self._call("octavo_select", json.dumps(stated)))["path"])

    def map(self, location: str, source: str, target: str) -> MappedLocation:
        """Where a location of the rendition `source` is in the rendition `target`."""
        found = json.loads(self._call("octavo_map", location, source, target))
        return MappedLocation(found["path"], found["cfi"], found["method"])

    def _call(self, name: str, *arguments: str) -> bytes:
        handle = self._handle
        if handle is None:
            raise Error("the book is closed", "invalid_argument")
        return call(name, handle, *arguments)


def open(path: str | os.PathLike[str], rendition: str | None = None) -> Book:
    """Opens an EPUB file or an unpacked folder, even a broken one."""
    return Book(path, rendition)
