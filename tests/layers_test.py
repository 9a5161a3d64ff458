"""Each folder of src/ includes only the layers before it, and the rest only what is theirs."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LAYERS = ["base", "platform", "syntax", "xml", "container", "publication", "content", "renditions",
          "check", "audit", "edit", "repair", "jobs", "report", "epubcheck", "c_api", "crypto", "serve"]


def includes(folder):
    for file in sorted((ROOT / folder).rglob("*.[ch]*")):
        for bracket, header in re.findall(r'^#include ([<"])([^>"]+)', file.read_text(), re.M):
            yield file.relative_to(ROOT), header, bracket == '"'


def strays(folder, allowed):
    return [f"{file}: {header}" for file, header, ours in includes(folder)
            if ours and "/" in header and header.split("/")[0] not in allowed]


class Layers(unittest.TestCase):
    def test_every_folder_is_a_layer(self):
        self.assertEqual({f.name for f in (ROOT / "src").iterdir() if f.is_dir()} - set(LAYERS), set())

    def test_a_layer_uses_only_those_before_it(self):
        for index, layer in enumerate(LAYERS):
            self.assertEqual(strays(f"src/{layer}", ["octavo", *LAYERS[:index + 1]]), [])

    def test_commands_use_the_public_api(self):
        self.assertEqual(strays("cli", ["octavo", "base", "support", "commands", "companion"]), [])
        self.assertEqual(strays("examples", ["octavo"]), [])

    def test_public_headers_need_only_the_standard_library(self):
        self.assertEqual(strays("include", ["octavo"]), [])
        foreign = [header for _, header, ours in includes("include")
                   if not ours and not re.fullmatch(r"[a-z_]+|std[a-z]+\.h", header)]
        self.assertEqual(foreign, [])


if __name__ == "__main__":
    unittest.main()
