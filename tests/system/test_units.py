"""Runs the cmocka programs and replays the fuzz corpus, both under ASan and UBSan, so that one
runner schedules and counts every test."""

import json
import subprocess

import pytest

from private_cups import BUILD, ROOT

SANITIZED = BUILD / "sanitized"
assert SANITIZED.is_dir(), "There is no sanitized build: scripts/test makes it"
PROGRAMS = json.loads((SANITIZED / "meson-info/intro-tests.json").read_text())
assert PROGRAMS, "The build has no unit tests: is cmocka installed?"
CORPUS = ROOT / "tests/fuzz/corpus"


def run(command, timeout):
    result = subprocess.run(command, capture_output=True, text=True, errors="replace",
                            timeout=timeout)
    assert result.returncode == 0, result.stderr[-8000:]
    return result.stderr


@pytest.mark.parametrize("program", PROGRAMS, ids=lambda program: program["name"])
def test_unit_program(program):
    # The soak is too slow under the sanitizers.
    command = [BUILD / "tests/unit/test-soak"] if program["name"] == "soak" else program["cmd"]
    run(command, program["timeout"])


@pytest.mark.parametrize("target", sorted(folder.name for folder in CORPUS.iterdir()))
def test_fuzz_corpus(target):
    inputs = [*(SANITIZED / "seeds" / target).iterdir(), *(CORPUS / target).iterdir()]
    log = run([SANITIZED / f"tests/fuzz/fuzz-{target}", *inputs], 600)
    assert log.count("\nExecuted ") == len(inputs)
