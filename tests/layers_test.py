"""Each folder of src/ includes only the layers before it, and the rest only what is theirs."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LAYERS = ["base", "platform", "syntax", "xml", "container", "publication", "content", "renditions",
          "check", "audit", "edit", "repair", "jobs", "report", "epubcheck", "c_api", "crypto",
          "serve"]

# Each library's headers, and the only files that may include them.
LIBRARIES = {r"sha[12]\.h": "src/base/digest.cpp",
             r"sys/socket\.h": "src/serve/",
             r"(fmt|nlohmann|CLI|openssl|xmlsec|libxml)/.*": "",
             r"(expat|httplib|iconv|libdeflate|utf8proc|zlib)\.h": ""}
STANDARD_BUT_SYSTEM = {"csignal", "fstream", "iostream", "random", "thread"}
SYSTEM_CALL = re.compile(
    r"\b(getenv|fopen|fwrite|fflush|localtime|system_clock::now|steady_clock::now|std::time)\("
    r"|\b(fs|filesystem)::(\w*directory_iterator|(?!path\b)[a-z_]+\()")


def is_system_header(file, header):
    for pattern, home in LIBRARIES.items():
        if re.fullmatch(pattern, header):
            return not file.as_posix().startswith(home)
    return "." in header or header in STANDARD_BUT_SYSTEM


def includes(folder):
    for file in sorted((ROOT / folder).rglob("*.[ch]*")):
        for bracket, header in re.findall(r'^#include ([<"])([^>"]+)', file.read_text(), re.M):
            yield file.relative_to(ROOT), header, bracket == '"'


def strays(folder, allowed):
    return [f"{file}: {header}" for file, header, ours in includes(folder)
            if ours and "/" in header and header.split("/")[0] not in allowed]


class Layers(unittest.TestCase):
    def test_every_folder_is_a_layer(self):
        folders = {f.name for f in (ROOT / "src").iterdir() if f.is_dir()}
        self.assertEqual(folders - set(LAYERS), set())

    def test_a_layer_uses_only_those_before_it(self):
        for index, layer in enumerate(LAYERS):
            self.assertEqual(strays(f"src/{layer}", ["octavo", *LAYERS[:index + 1]]), [])

    def test_commands_use_the_public_api(self):
        allowed = ["octavo", "base", "platform", "support", "commands", "companion"]
        self.assertEqual(strays("cli", allowed), [])
        self.assertEqual(strays("examples", ["octavo"]), [])

    def test_system_headers_are_only_in_platform(self):
        self.assertEqual([f"{file}: {header}" for folder in ("src", "cli")
                          for file, header, ours in includes(folder)
                          if not ours and "platform" not in file.parts
                          and is_system_header(file, header)], [])

    def test_the_standard_library_reaches_the_system_only_in_platform(self):
        files = [file.relative_to(ROOT) for folder in ("src", "cli")
                 for file in (ROOT / folder).rglob("*.[ch]pp")]
        self.assertEqual([f"{file}: {call[0]}" for file in files if "platform" not in file.parts
                          for call in SYSTEM_CALL.finditer((ROOT / file).read_text())], [])

    def test_one_header_has_all_of_the_core_library(self):
        public = {f"octavo/{file.name}" for file in (ROOT / "include/octavo").glob("*.hpp")}
        included = {header for file, header, _ in includes("include") if file.name == "octavo.hpp"}
        self.assertEqual(public - included,
                         {"octavo/octavo.hpp", "octavo/crypto.hpp", "octavo/serve.hpp"})

    def test_public_headers_need_only_the_standard_library(self):
        self.assertEqual(strays("include", ["octavo"]), [])
        foreign = [header for _, header, ours in includes("include")
                   if not ours and not re.fullmatch(r"[a-z_]+|std[a-z]+\.h", header)]
        self.assertEqual(foreign, [])


if __name__ == "__main__":
    unittest.main()
