"""Runs the cmocka programs, so that one runner schedules and counts every test."""

import json
import subprocess

import pytest

from private_cups import BUILD

PROGRAMS = json.loads((BUILD / "meson-info/intro-tests.json").read_text())
assert PROGRAMS, "The build has no unit tests: is cmocka installed?"


@pytest.mark.parametrize("program", PROGRAMS, ids=lambda program: program["name"])
def test_unit_program(program):
    result = subprocess.run(program["cmd"], capture_output=True, text=True, errors="replace",
                            timeout=program["timeout"])
    assert result.returncode == 0, result.stderr
