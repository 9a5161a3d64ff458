"""The Python package, as installed. The book is the example book, named by $BOOK."""
import os
import pickle
import unittest

import octavo

BOOK = os.environ["BOOK"]
PACKAGE = "EPUB/package.opf"


class Package(unittest.TestCase):
    def test_checks(self):
        self.assertEqual(octavo.check(BOOK), octavo.CheckResult(True, []))
        result = octavo.check(__file__)
        self.assertFalse(result.valid)
        self.assertIn("fatal", [finding.severity for finding in result.findings])

    def test_reads(self):
        with octavo.open(BOOK) as book:
            self.assertEqual(book.title, "Three Folds")
            self.assertIn("sixteen pages", book.text(book.spine[0]))
            self.assertEqual(book.read("mimetype"), b"application/epub+zip")
            self.assertEqual(book.select(languages=["fr"], width=400), PACKAGE)
            self.assertEqual(book.map(book.spine[1], PACKAGE, PACKAGE).path, book.spine[1])
        self.assertRaisesRegex(octavo.Error, "closed", book.read, "mimetype")

    def test_an_error_names_its_cause_and_crosses_processes(self):
        with self.assertRaisesRegex(octavo.Error, "missing.epub") as raised:
            octavo.open("missing.epub")
        self.assertEqual(pickle.loads(pickle.dumps(raised.exception)).code, "io")


if __name__ == "__main__":
    unittest.main()
