#!/usr/bin/env python3
"""Prints a C++ solution as one file for a judge, with just the part of twelvefold's source edition that it uses.

submit.py solution.cpp > submission.cpp
"""

from __future__ import annotations

import argparse
import codecs
import re
import sys
import textwrap
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

INCLUDE = Path(__file__).resolve().parent.parent / "include"
HEADERS = INCLUDE / "twelvefold"
ALL = HEADERS / "lite" / "all.hpp"
OURS = re.compile(r"(^|[/\\])twelvefold(\.hpp|_lite\.hpp|[/\\](lite[/\\])?\w+\.hpp)$")
LONGEST_LINE = 120
BEYOND_THE_CORE = {"holonomic", "lazy", "online", "recurrences", "subsets", "toolbox"}
# Of the names that templates make macros of, those that the standard headers use, beyond the ones that the source does.
STANDARD_NAMES = """
    abs all array clear double erase find float floor get index left list move next pair prev put range rank read reverse
    right set sort string swap test time tuple unique write lower_bound upper_bound copy front uint ulong endl per
    ceil dec first init print r rep result s sign value x y z y0 y1 zero lower upper mask table merge popcount contains last pi
"""

WORD = re.compile(r"[A-Za-z_]\w*")
LITERAL = r"""(?:u8|[uUL])?R"([^ ()\\\n]{0,16})\(.*?\)\1"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
COMMENT = r"//(?:\\\n|[^\n])*|/\*.*?\*/"
# Words and numbers are matched too, so that a digit separator starts no character literal.
TOKEN = re.compile(rf"{COMMENT}|{LITERAL}|\d[\w'.]*|\w+", re.DOTALL | re.ASCII)
INCLUDE_LINE = re.compile(r'\s*#\s*include\s*([<"])([^>"]+)[>"]')
SECTION = re.compile(r"// (\d\. |The end of the sections)")


class Mistake(Exception):
    pass


def blanked(text: str, literals_too: bool = False) -> str:
    """The text with spaces for its comments. Everything else stays where it is."""

    def blank(token: re.Match[str]) -> str:
        is_blank = token[0].startswith("/") or (literals_too and token[0].endswith(("'", '"')))
        return re.sub(r"[^\n]", " ", token[0]) if is_blank else token[0]

    return TOKEN.sub(blank, text)


def words_of(code: str) -> set[str]:
    return set(WORD.findall(blanked(code, literals_too=True)))


# ---- The source edition, as declarations that can be left out.


@dataclass
class Declaration:
    lines: list[str]
    # It is kept once all the names of one of these sets have been mentioned.
    conditions: list[set[str]] = field(default_factory=lambda: [set()])
    members: list[Declaration] = field(default_factory=list)
    closing: list[str] = field(default_factory=list)
    is_kept: bool = False


def source_lines(path: Path, left_out: set[str], seen: set[Path], standard: set[str]) -> Iterator[str]:
    """The code of a header and of those that it includes, with neither comments nor guards. It notes standard ones."""
    if path in seen or path.stem in left_out:
        return
    seen.add(path)
    text = path.read_text(encoding="utf-8")
    pairs = [(line, code.rstrip()) for line, code in zip(text.split("\n"), blanked(text).split("\n"))]
    lines = [code or line for line, code in pairs if code or SECTION.match(line)]
    for line in lines[2:-1] if lines[0].startswith("#ifndef") else lines:
        included = INCLUDE_LINE.match(line)
        if not included or "generated_macros" in line:
            yield line
        elif included[1] == "<":
            standard.add(included[2])
        else:
            yield from source_lines((path.parent / included[2]).resolve(), left_out, seen, standard)


def depth_change(line: str) -> int:
    code = blanked(line, literals_too=True) if "'" in line or '"' in line else line
    return code.count("{") - code.count("}")


def declarations(lines: list[str], owner: str = "") -> list[Declaration]:
    """Those of a file, or the members of the class `owner`."""
    found = []
    latest_class = ""
    start = depth = 0
    for end, line in enumerate(lines, 1):
        is_structure = line.startswith(("#", "//", "namespace", "public:", "private:", "}"))
        if start == end - 1 and is_structure:
            found.append(Declaration([line]))
            start = end
            continue
        depth += depth_change(line)
        if depth == 0 and line.endswith((";", "}")):
            declaration, name = classified(lines[start:end], owner, latest_class)
            latest_class = name if declaration.members else latest_class
            found.append(declaration)
            start = end
    return found


def classified(lines: list[str], owner: str, latest_class: str) -> tuple[Declaration, str]:
    """A declaration, and its name. Constructors, operators and data have none, and stay with their class."""
    head = next(line.strip() for line in lines if not re.match(r"\s*template <|\s*class = ", line))
    a_class = re.match(r"(?:class|struct) (\w+)( |$)", head)
    if a_class and not owner:
        body = next(i for i, line in enumerate(lines) if line.endswith("{")) + 1
        members = declarations(lines[body:-1], a_class[1])
        return Declaration(lines[:body], [{a_class[1]}], members, lines[-1:]), a_class[1]
    alias = re.match(r"using (?:lite::)?(\w+)( =|;)", head)
    function = re.match(r"[^(=]*?(?:(\w+)<Mint>::)?(~?\w+)\(", head)
    if "operator" in head.split("{")[0] or head.startswith("struct "):
        return Declaration(lines, [set() if owner else {latest_class}]), ""
    if alias:
        return Declaration(lines, [{alias[1]}]), alias[1]
    if function and function[2] not in (owner, f"~{owner}", "static_assert", "__attribute__", "Mint"):
        return Declaration(lines, [{function[2], function[1] or function[2]}]), function[2]
    return Declaration(lines), ""


def topic_of(line: str) -> str:
    """A line that starts with a comma names a base class, which is there only for its methods."""
    base = re.match(r"\s*, public (\w+)<Mint>$", line)
    return base[1] if base else ""


class Source:
    def __init__(self, left_out: set[str]) -> None:
        self.standard: set[str] = set()
        lines = list(source_lines(ALL, left_out, set(), self.standard))
        self.declarations = declarations(lines)
        self.words = words_of("\n".join(lines))
        topics = {topic_of(line) for line in lines}
        self.mentioned: set[str] = set()
        # A topic is a base class of the counting functions. It is kept if any of its public members is mentioned.
        self.topics = {}
        for each in self.declarations:
            name = next(iter(each.conditions[0]), "")
            if each.members and name in topics:
                self.topics[name] = each
                public = [member.lines for member in each.members].index(["public:"])
                private = [*(member.lines for member in each.members), ["private:"]].index(["private:"])
                each.conditions = [member.conditions[0] for member in each.members[public + 1 : private]]

    def keep(self, names: set[str]) -> None:
        """Keeps these names, then what they mention, and so on."""
        self.mentioned |= names
        waiting = list(self.declarations)
        while True:
            ready = [each for each in waiting if any(needed <= self.mentioned for needed in each.conditions)]
            if not ready:
                return
            for each in ready:
                each.is_kept = True
                code = (line for line in each.lines if not topic_of(line))
                self.mentioned |= words_of("\n".join(re.sub(r"^#define \w+", "", line) for line in code))
                waiting += each.members
            waiting = [each for each in waiting if not each.is_kept]

    def kept_lines(self, among: list[Declaration]) -> Iterator[str]:
        for each in among:
            if each.is_kept:
                for line in each.lines:
                    topic = topic_of(line)
                    if not topic or (topic in self.topics and self.topics[topic].is_kept):
                        yield line
                yield from self.kept_lines(each.members)
                yield from each.closing

    def text(self, macros: list[str]) -> str:
        """What has been kept, with these macros set aside around it."""
        text = "\n".join(map(compact, self.kept_lines(self.declarations))) + "\n"
        text = re.sub(r"#define (TWF_\w+).*\n", lambda line: line[0] if line[1] in self.mentioned else "", text)
        for name in set(re.findall(r"#ifdef (TWF_\w+)", text)) - set(re.findall(r"#define (\w+)", text)):
            text = re.sub(rf"#ifdef {name}\n.*?#endif\n", "", text, flags=re.DOTALL)
        text = re.sub(r"#if.*\n(#else\n)?#endif\n", "", text)
        text = re.sub(r"namespace [\w:]+\{\n\}\n", "", text)
        text = merged_namespaces(text)
        standard = "".join(f"#include <{name}>\n" for name in sorted(self.standard))
        aside = for_each("push_macro", macros) + "".join(f"#undef {name}\n" for name in macros)
        back = for_each("pop_macro", macros)
        text = text.replace('#include "../generated_macros_aside.hpp"\n', aside + standard)
        return text.replace('#include "../generated_macros_back.hpp"\n', back)


def for_each(pragma: str, names: list[str]) -> str:
    """The pragma for each name. Through a macro, a long list takes half the bytes."""
    if len(names) < 8:
        return "".join(f'#pragma {pragma}("{name}")\n' for name in names)
    return (
        "#define TWF_PRAGMA(text) _Pragma(#text)\n"
        f"#define TWF(name) TWF_PRAGMA({pragma}(#name))\n"
        + textwrap.fill(" ".join(f"TWF({name})" for name in names), LONGEST_LINE)
        + "\n#undef TWF\n"
    )


def merged_namespaces(text: str) -> str:
    """A namespace that is closed and at once opened again stays open."""
    lines: list[str] = []
    latest = ""
    for line in text.split("\n"):
        if line == latest and lines[-1] == "}":
            lines.pop()
            continue
        latest = line if line.startswith("namespace") else latest
        lines.append(line)
    return "\n".join(lines)


def compact(line: str) -> str:
    """Without the spaces that a compiler does not need. Judges count bytes."""
    if line.startswith(("#", "//")):
        return line

    def space(match: re.Match[str]) -> str:
        if match[0].strip():
            return match[0]
        pair = code[match.start() - 1] + code[match.end()]
        return " " if re.fullmatch(r"\w\w|\+\+|--|&&|[<>*&]=|/[*/]|::|<:", pair) else ""

    code = line.strip()
    return re.sub(rf"{LITERAL}| +", space, code)


def packed(text: str) -> str:
    """Without the headings, and with no line break after a template's parameters or inside a brace."""
    first, *rest = (line for line in text.splitlines() if not line.startswith("//"))
    lines = [first]
    for line in rest:
        latest = lines[-1]
        is_spare = latest.endswith("{") or line.startswith("}") or re.fullmatch(r"template<.*>", latest)
        is_code = not latest.startswith("#") and not line.startswith("#")
        if is_spare and is_code and len(latest + line) <= LONGEST_LINE:
            lines[-1] += line
        else:
            lines.append(line)
    return "\n".join(lines)


def core() -> str:
    """The text of twelvefold_lite.hpp."""
    source = Source(BEYOND_THE_CORE)
    source.keep(set(source.words))
    listed = re.findall(r"#undef (\w+)", (HEADERS / "generated_macros_aside.hpp").read_text(encoding="utf-8"))
    return (
        "// The core of twelvefold: modular integers, power series and counting in C++17. MIT licence.\n"
        "// Generated by tools/submit.py --core from include/twelvefold/lite/, which is the source to read.\n"
        "// Each numbered section needs only those above it, so you may delete the last.\n"
    ) + source.text([name for name in listed if name in source.words or name in STANDARD_NAMES.split()])


# ---- The solution.


class Solution:
    """Its lines, with its own headers inlined. None stands for an include of ours."""

    def __init__(self, path: Path, folders: list[Path]) -> None:
        self.folders = folders
        self.lines: list[str | None] = []
        self.encoding = "utf-8"
        self.once: set[Path] = set()
        self.inline(path.resolve(), [])

    def read(self, path: Path) -> str:
        data = path.read_bytes()
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            data = data.decode("utf-16", errors="replace").encode("utf-8")
        if data.startswith(codecs.BOM_UTF8):
            data = data[len(codecs.BOM_UTF8) :]
        if b"\0" in data:
            raise Mistake(f"{path} is no text")
        # The second byte of a character in GBK may be a backslash, so each byte cannot simply stand for itself.
        for encoding in ("utf-8", "gb18030", "latin-1"):
            try:
                text = data.decode(encoding)
            except UnicodeDecodeError:
                continue
            if self.encoding == "utf-8" and not text.isascii():
                self.encoding = encoding
            break
        return re.sub(r"\r\n?", "\n", text)

    def inline(self, path: Path, open_files: list[Path]) -> None:
        # Headers that include each other have guards, which would skip this.
        if path in self.once or path in open_files:
            return
        text = self.read(path)
        views = zip(text.split("\n"), blanked(text).split("\n"), blanked(text, literals_too=True).split("\n"))
        for line, code, bare in views:
            included = INCLUDE_LINE.match(code) if bare.lstrip().startswith("#") else None
            own = self.own_header(path, included) if included else None
            if re.match(r"\s*#\s*pragma\s+once", bare):
                self.once.add(path)
                self.keep_comment_ends(line, code)
            elif included and (own or OURS.search(included[2])):
                self.keep_comment_ends(line[: code.index("#")], "")
                if own:
                    self.inline(own, [*open_files, path])
                else:
                    self.lines.append(None)
                self.keep_comment_ends(line[included.end() :], "")
            else:
                self.lines.append(line)
        if self.lines and self.lines[-1] == "":
            self.lines.pop()

    def keep_comment_ends(self, text: str, code: str) -> None:
        """Of a line that is replaced: what may close or open a comment that spans lines."""
        rest = "".join(symbol for symbol, kept in zip(text, code.ljust(len(text))) if kept == " ")
        if "/*" in rest or "*/" in rest:
            self.lines.append(rest.strip())

    def own_header(self, includer: Path, included: re.Match[str]) -> Path | None:
        if OURS.search(included[2]):
            return None
        folders = [includer.parent, *self.folders] if included[1] == '"' else self.folders
        paths = (folder / included[2].replace("\\", "/") for folder in folders)
        return next((path.resolve() for path in paths if path.is_file()), None)

    def code(self) -> str:
        return blanked("\n".join(line for line in self.lines if line is not None), literals_too=True)


def is_undeclared_type(code: str, name: str) -> bool:
    """Whether the first mention of a name already takes it for a type or a namespace."""
    declaration = r"(?P<declaration>\b(?:struct|class|namespace|define)\s+)"
    use = r"(?P<use>\s*::|\s+\w)"
    first = re.search(rf"{declaration}?\b{name}\b{use}?", code)
    return bool(first and first["use"] and not first["declaration"])


def refuse_full_calls(code: str, source: Source) -> None:
    """A method counts as the library's unless the solution has a function of that name itself."""
    layer = "".join(
        (HEADERS / name).read_text(encoding="utf-8") for name in ("generated_methods.hpp", "internal_calls.hpp")
    )
    methods = set(re.findall(r"\b(?:Value|Array|Table|Words|void|string) (\w+_\w+|\w{4,})\(", layer)) - source.words
    methods -= {"call", "check", "many", "value", "wide", "written"}
    called = set(re.findall(r"(?:\.|->|::)\s*(\w+)\s*\(", code)) & methods
    own = set(re.findall(r"(?<![.>:\w])(\w+)\s*\(", code))
    qualified = {f"twf::{name}" for name in re.findall(r"\btwf\s*::\s*(\w+)", code) if name not in source.words}
    if re.search(r"\busing\s+namespace\s+twf\b", code):
        qualified |= {f"twf::{name}" for name in ("context", "exact", "poly") if is_undeclared_type(code, name)}
    lacking = sorted((called - own) | qualified | set(re.findall(r"\b(twf_(?!status\b)\w+)\s*\(", code)))
    if lacking:
        raise Mistake(f"only the full library has {', '.join(lacking)}; `make bundle` puts that in one file")


def submission(path: Path, folders: list[Path]) -> bytes:
    solution = Solution(path, folders)
    if None not in solution.lines:
        raise Mistake(f"{path} includes none of twelvefold's C++ headers, such as <twelvefold.hpp>")
    code = solution.code()
    source = Source(set())
    refuse_full_calls(code, source)
    source.keep(set(WORD.findall(code)))
    if not source.mentioned & {"convolution", "fps", "online"}:
        # Only huge factorials still take a product, and one without vectors serves them.
        source = Source({"ntt_avx2"})
        source.keep(set(WORD.findall(code)))
    # A name such as _GLIBCXX_DEBUG or NDEBUG is meant for the standard headers.
    macros = sorted(set(re.findall(r"^\s*#\s*define\s+((?!NDEBUG\b|NOMINMAX\b)[A-Za-z]\w*)", code, re.MULTILINE)))
    library = "// From twelvefold, under the MIT licence.\n" + packed(source.text(macros))
    lines = []
    depth = 0
    is_included = False
    for line in solution.lines:
        if line is not None:
            depth += bool(re.match(r"\s*#\s*if", line)) - bool(re.match(r"\s*#\s*endif", line))
            lines.append(line)
        elif not is_included:
            # One under a condition may be skipped, so a later one needs the text too.
            lines.append(library)
            is_included = depth == 0
    return ("\n".join(lines) + "\n").encode(solution.encoding, errors="replace")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("solution", nargs="?", type=Path)
    what.add_argument("--core", action="store_true", help="print twelvefold_lite.hpp")
    parser.add_argument(
        "-I", dest="folders", action="append", default=[], type=Path, help="a folder of your own headers"
    )
    arguments = parser.parse_args()
    try:
        output = core().encode("ascii") if arguments.core else submission(arguments.solution, arguments.folders)
    except (Mistake, OSError) as mistake:
        print(f"submit.py: {mistake}", file=sys.stderr)
        return 2
    sys.stdout.buffer.write(output)
    return 0


if __name__ == "__main__":
    sys.exit(main())
