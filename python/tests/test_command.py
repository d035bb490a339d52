"""The command, as a shell runs it."""

import os
import re
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import twelvefold as twf

COMMAND = [sys.executable, "-m", "twelvefold"]
MANUAL = (Path(__file__).parents[2] / "docs/command.md").read_text()
CENTRAL = "1, 2, 6, 20, 70, 252, 924, 3432, 12870"


def run(*arguments, given=b""):
    done = subprocess.run([*COMMAND, *arguments], input=given, capture_output=True, check=False)
    return done.returncode, (done.stdout + done.stderr).decode().replace("\r\n", "\n")


@pytest.mark.parametrize(
    ("line", "expected"), re.findall(r"^\$ twelvefold (.*)\n((?:[^$`].*\n)+)", MANUAL, re.MULTILINE)
)
def test_the_manual_shows_what_is_printed(line, expected):
    assert run(*shlex.split(line)) == (2 if expected.startswith("twelvefold:") else 0, expected)


def test_a_formula_or_a_term_may_begin_with_a_minus_sign():
    assert run("expand", "-x/(1-x)", "3", "--threads", "2") == (0, "0, -1, -1\n")
    assert run("guess", "-1,2", "-4", "8", "-16,", "32", "--terms", "8", "--from", "6") == (0, "-64, 128\n")


def test_help_and_version():
    assert run("--version") == (0, f"twelvefold {twf.__version__}\n")
    assert "guess" in run("--help")[1] and "--bfile" in run("expand", "--help")[1]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_terms_come_from_standard_input(encoding):
    given = CENTRAL.replace(", 70", "\r\n70").encode(encoding)
    assert run("guess", "--terms", "10", given=given) == (0, f"{CENTRAL}, 48620\n")


@pytest.mark.parametrize("given", ["", "1, 2,, 3", "1 2 three", "1/0", "1.5", "3 1 4 1 5 9 2 6"])
def test_bad_terms_are_a_mistake(given):
    status, output = run("guess", given=given.encode())
    assert status == 2 and output.startswith("twelvefold: ") and output.count("\n") == 1


@pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")
def test_a_closed_pipe_ends_it_quietly():
    arguments = [*COMMAND, "expand", "1/(1-x)", "1000000", "--bfile", "--mod", "7"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"0 1\n"
        process.stdout.close()
        assert process.stderr.read() == b""


def read_terminal(descriptor):
    """Once the other side is closed, Linux gives an error in place of the end of the file."""
    try:
        return os.read(descriptor, 1000)
    except OSError:
        return b""


@pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")
def test_a_terminal_shows_progress_and_ctrl_c_is_quiet():
    ours, terminal = os.openpty()
    arguments = [*COMMAND, "expand", "Sum_{i=1..8000} Sum_{j=1..8000} x sigma(i j)", "2"]
    default_interrupt = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(arguments, stderr=terminal, preexec_fn=default_interrupt) as process:  # noqa: PLW1509
        # While we hold this side open, a read would wait for ever after the command has ended.
        os.close(terminal)
        shown = read_terminal(ours)
        process.send_signal(signal.SIGINT)
        while more := read_terminal(ours):
            shown += more
    os.close(ours)
    assert process.returncode == 130
    assert re.fullmatch(rb"(\r *\d+%)+\r    \r", shown)
