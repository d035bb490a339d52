"""The command twelvefold: from a formula to its terms, and from terms to a recurrence."""

import argparse
import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic

from . import Context, Error, __version__, exact
from ._notation import Number, equation, read_terms

MISTAKE = 2
# What a shell reports for these signals.
INTERRUPTED = 130
CLOSED_PIPE = 141
# A run shows its progress once it has taken so many seconds.
PATIENCE = 0.5
TERMS_PER_WRITE = 1024
# A caret is shown with this many characters of the formula on each side.
CONTEXT = 60


def count(text: str) -> int:
    if not re.fullmatch(r"\s*[0-9]{1,19}", text):
        raise argparse.ArgumentTypeError(f"'{text.strip()}' is no integer from 0 up")
    return int(text)


def new_parser() -> argparse.ArgumentParser:
    options = argparse.ArgumentParser(add_help=False)
    options.add_argument("--mod", type=count, metavar="M", help="work modulo M, rather than exactly")
    options.add_argument(
        "--from", dest="first", type=count, default=0, metavar="F", help="leave out the terms before F"
    )
    options.add_argument("--bfile", action="store_true", help='print a line "n a(n)" for each term')
    options.add_argument(
        "--threads", type=count, default=argparse.SUPPRESS, metavar="T", help="0 for all that there are"
    )

    parser = argparse.ArgumentParser(prog="twelvefold", description=__doc__)
    parser.add_argument("--version", action="version", version=f"twelvefold {__version__}")
    parser.add_argument("--threads", type=count, default=1, metavar="T", help="0 for all that there are")
    commands = parser.add_subparsers(required=True, metavar="command")

    about = "print the terms of a generating function"
    expand = commands.add_parser("expand", parents=[options], help=about, description=about)
    expand.add_argument("formula", help="such as '1 / (1 - x - x^2)' or 'T = x mset(T)'")
    expand.add_argument("end", type=count, metavar="N", help="print the terms below N")
    expand.set_defaults(run=run_expand)

    about = "print a recurrence with polynomial coefficients that a(0), a(1), ... obey"
    guess = commands.add_parser("guess", parents=[options], help=about, description=about)
    guess.add_argument("given", nargs="*", metavar="term", help="with commas or spaces; standard input if none")
    guess.add_argument("--terms", dest="end", type=count, metavar="N", help="print the terms below N instead")
    guess.set_defaults(run=run_guess)
    return parser


def shielded(argument: str) -> str:
    """A leading space keeps a formula or a term that begins with a minus sign from being taken for an option."""
    is_option = argument in ("-h", "--") or re.match(r"--[a-z]{2}[a-z-]*(=|$)", argument)
    return f" {argument}" if argument.startswith("-") and not is_option else argument


@contextmanager
def progress_line() -> Iterator[Callable[[float], None]]:
    """A function that shows a share on a terminal's standard error. The line is wiped at the end."""
    start = monotonic()
    is_shown = False

    def show(share: float) -> None:
        nonlocal is_shown
        if monotonic() - start > PATIENCE and sys.stderr.isatty():
            # Ctrl-C may come as soon as the line has been written.
            is_shown = True
            print(f"\r{share:4.0%}", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if is_shown:
            print("\r    \r", end="", file=sys.stderr, flush=True)


def print_terms(terms: Sequence[Number], first: int, as_bfile: bool) -> None:
    for start in range(0, len(terms), TERMS_PER_WRITE):
        texts = exact.decimal(terms[start : start + TERMS_PER_WRITE])
        if as_bfile:
            sys.stdout.write("".join(f"{n} {text}\n" for n, text in enumerate(texts, first + start)))
        else:
            sys.stdout.write((", " if start else "") + ", ".join(texts))
    if not as_bfile:
        print()


def run_expand(arguments: argparse.Namespace) -> None:
    formula = arguments.formula = re.sub(r"^ -", "-", arguments.formula)
    terms: Sequence[Number]
    with progress_line() as show:
        if arguments.mod is None:
            terms = exact.expand(formula, arguments.end, progress=show, threads=arguments.threads)
        else:
            terms = Context(arguments.mod, arguments.threads).expand(formula, arguments.end, progress=show).tolist()
    print_terms(terms[arguments.first :], arguments.first, arguments.bfile)


def run_guess(arguments: argparse.Namespace) -> None:
    given = read_terms(" ".join(arguments.given) or sys.stdin.buffer.read())
    ctx = None if arguments.mod is None else Context(arguments.mod, arguments.threads)
    if arguments.end is None:
        print_recurrence(given, ctx)
        return
    wanted = max(arguments.end - arguments.first, 0)
    terms: Sequence[Number]
    with progress_line() as show:
        if ctx is None:
            terms = exact.holonomic_guess(given, arguments.first, wanted, progress=show, threads=arguments.threads)
        else:
            terms = ctx.holonomic_guess(given, arguments.first, wanted).tolist()
    print_terms(terms, arguments.first, arguments.bfile)


def print_recurrence(given: Sequence[Number], ctx: Context | None) -> None:
    table: list[list[int]]
    if ctx is None:
        table = exact.holonomic_find(given)
    else:
        # The residues nearest to 0 are the ones that a reader knows.
        m = ctx.modulus
        table = [[entry - m if 2 * entry > m else entry for entry in row] for row in ctx.holonomic_find(given).tolist()]
    order = len(table) - 1
    free_entries = len(table) * len(table[0]) - 1
    print(f"{equation(table)}, for n >= {order}")
    print(f"confirmed by {len(given) - order - free_entries} spare terms")


def print_mistake(error: Exception, formula: str | None) -> None:
    print(f"twelvefold: {error}", file=sys.stderr)
    place = re.search(r"at character (\d+)", str(error))
    if formula is not None and place:
        at = int(place[1]) - 1
        start = max(at - CONTEXT, 0)
        print("  " + re.sub(r"\s", " ", formula[start : at + CONTEXT]), file=sys.stderr)
        print("  " + " " * (at - start) + "^", file=sys.stderr)


def main() -> int:
    arguments = new_parser().parse_args([shielded(argument) for argument in sys.argv[1:]])
    try:
        arguments.run(arguments)
        sys.stdout.flush()
    except (Error, ValueError, MemoryError) as error:
        print_mistake(error, getattr(arguments, "formula", None))
        return MISTAKE
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The interpreter flushes once more as it ends.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return CLOSED_PIPE
    return 0
