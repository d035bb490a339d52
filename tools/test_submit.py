"""submit.py on solutions as people save them. Each output is compiled alone, and run."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BINOMIAL = """#include <iostream>
#include <twelvefold.hpp>
twf::counting<twf::modint998244353> C;
int main() { std::cout << C(1'0, 3); }
"""


class Submit(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def submit(self, source):
        path = self.folder / "solution.cpp"
        path.write_bytes(source if isinstance(source, bytes) else source.encode())
        return subprocess.run([sys.executable, ROOT / "tools/submit.py", path], capture_output=True, check=False)

    def output(self, source, given=b"", most_bytes=65_536):
        text = self.submit(source).stdout
        self.assertLessEqual(len(text) + text.count(b"\n"), most_bytes)
        program = self.folder / "program"
        subprocess.run(["c++", "-std=c++17", "-Wall", "-Werror", "-xc++", "-", "-o", program], input=text, check=True)
        return subprocess.run(program, input=given, capture_output=True, check=True).stdout

    def test_a_binomial_takes_20000_bytes_of_ascii(self):
        self.assertEqual(self.output(BINOMIAL, most_bytes=20_000), b"120")
        self.assertTrue(self.submit(BINOMIAL).stdout.isascii())
        paths = (ROOT / "examples/lattice_paths.cpp").read_bytes()
        self.assertEqual(self.output(paths, b"1000 1 3 3", 20_000), b"5\n")

    def test_the_small_solutions_take_38000_bytes(self):
        cases = {
            "first_row": b"0 2 3 1",
            "second_row": b"0 1 3 1",
            "first_column": b"0 0 1 3",
            "second_column": b"0 0 1 3",
            "twelve_ways": b"8 0 6 4 0 3 4 0 2 2 0 1",
        }
        for path in (ROOT / "examples/small").glob("*.cpp"):
            output = self.output(path.read_bytes(), b"3 2", 38_000)
            self.assertEqual(output.split(), cases[path.stem].split())

    def test_line_ends_marks_and_encodings(self):
        self.assertEqual(self.output(b"\xef\xbb\xbf" + BINOMIAL.replace("\n", "\r\n").encode()), b"120")
        comment = "// \u7ec4\u5408\u6570 \u7b97\u6cd5\n".encode("gbk")
        self.assertEqual(self.output(comment + BINOMIAL.encode()), b"120")
        self.assertTrue(self.submit(comment + BINOMIAL.encode()).stdout.startswith(comment))

    def test_includes_in_comments_and_under_conditions(self):
        start = "/*\n#include <twelvefold.hpp>\n*/\n#if 0\n#include <twelvefold_lite.hpp> // no\n#endif\n"
        self.assertEqual(self.output(start + BINOMIAL), b"120")

    def test_own_headers_and_their_macros(self):
        (self.folder / "own.hpp").write_text(
            "#pragma once\n#define total 7\n#define int long long\nint seven = total;\n"
        )
        solution = '#include <cstdio>\n#include "own.hpp"\n#include <twelvefold.hpp>\n#include "own.hpp"\n'
        solution += 'signed main() { printf("%d", twf::fps<twf::modint<11>>{1, total}(seven).val()); }'
        self.assertEqual(self.output(solution), b"6")

    def test_a_call_of_the_full_library_is_named(self):
        for call, name in [('C.expand("x", 3)', b"expand"), ("twf::exact::bell(3)", b"twf::exact")]:
            done = self.submit(BINOMIAL.replace("C(1'0, 3)", call))
            self.assertEqual((done.returncode, done.stdout), (2, b""))
            self.assertIn(name, done.stderr)

    def test_a_name_of_the_full_library_is_named_without_its_namespace(self):
        start = "#include <twelvefold.hpp>\nusing namespace twf;\n"
        for statement, name in [("context ctx;", b"twf::context"), ("exact::bell(3);", b"twf::exact")]:
            self.assertIn(name, self.submit(start + f"int main() {{ {statement} }}").stderr)
        own = "using poly = fps<modint<7>>;\nstruct exact { static const int zero = 0; };\n"
        own += "int main() { poly context; return context.size() + exact::zero; }"
        self.assertEqual(self.output(start + own), b"")

    def test_every_example_that_it_takes_compiles(self):
        for path in (ROOT / "examples").glob("*.cpp"):
            done = self.submit(path.read_bytes())
            if done.returncode:
                self.assertIn(b"only the full library", done.stderr)
            else:
                subprocess.run(["c++", "-std=c++17", "-fsyntax-only", "-xc++", "-"], input=done.stdout, check=True)


if __name__ == "__main__":
    unittest.main()
