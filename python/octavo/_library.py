"""The C API, through ctypes."""

from __future__ import annotations

import ctypes
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any

_CODES = ["ok", "io", "not_epub", "damaged", "not_found", "protected_book", "limit_exceeded",
          "invalid_argument", "internal"]

_SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "octavo_version": (c_char_p, []),
    "octavo_result_status": (c_int, [c_void_p]),
    "octavo_result_data": (c_void_p, [c_void_p]),
    "octavo_result_size": (c_size_t, [c_void_p]),
    "octavo_result_free": (None, [c_void_p]),
    "octavo_check": (c_void_p, [c_char_p, c_char_p]),
    "octavo_open": (c_void_p, [c_char_p, c_char_p, POINTER(c_void_p)]),
    "octavo_close": (None, [c_void_p]),
    "octavo_info": (c_void_p, [c_void_p]),
    "octavo_read": (c_void_p, [c_void_p, c_char_p]),
    "octavo_text": (c_void_p, [c_void_p, c_char_p]),
    "octavo_select": (c_void_p, [c_void_p, c_char_p]),
    "octavo_map": (c_void_p, [c_void_p, c_char_p, c_char_p, c_char_p]),
}


class Error(Exception):
    """A call that failed. `code` is a word such as "io", "not_epub" or "not_found"."""

    def __init__(self, message: str, code: str) -> None:
        super().__init__(message, code)
        self.code = code

    def __str__(self) -> str:
        return str(self.args[0])


def _load() -> ctypes.CDLL:
    bundled = Path(__file__).with_name("liboctavo.so")
    loaded = ctypes.CDLL(str(bundled) if bundled.exists() else "liboctavo.so.0")
    for name, (result, arguments) in _SIGNATURES.items():
        function = getattr(loaded, name)
        function.restype, function.argtypes = result, arguments
    return loaded


library = _load()


def call(name: str, *arguments: object) -> bytes:
    """The bytes of the function's result. Raises Error if that is a failure."""
    encoded = [value.encode() if isinstance(value, str) else value for value in arguments]
    if any(isinstance(value, bytes) and b"\0" in value for value in encoded):
        raise Error("an argument holds a NUL character", "invalid_argument")
    result = getattr(library, name)(*encoded)
    try:
        status = library.octavo_result_status(result)
        data = ctypes.string_at(library.octavo_result_data(result),
                                library.octavo_result_size(result))
    finally:
        library.octavo_result_free(result)
    if status != 0:
        raise Error(data.decode(errors="replace"), _CODES[status])
    return data
