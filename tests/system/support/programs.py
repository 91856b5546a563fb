"""Runs Platen's programs by themselves, as a user or the scheduler would."""

import os
import subprocess

from private_cups import BUILD, PLATEN


def platen(*words, **more):
    return subprocess.run([PLATEN, *map(str, words)], capture_output=True, text=True, timeout=120,
                          **more)


def filter_command(options="", copies=1, file=None, title="title", name="rastertoplaten"):
    return [BUILD / "filters" / name, "1", "user", title, str(copies), options,
            *([file] if file else [])]


def queue_environment(model):
    return {**os.environ, "PPD": str(BUILD / "ppd" / f"{model}.ppd")}


def run_filter(model, data, options="", **more):
    return subprocess.run(filter_command(options, **more), input=data, capture_output=True,
                          env=queue_environment(model), timeout=120)


def encode(model, data, options="", **more):
    result = run_filter(model, data, options, **more)
    assert result.returncode == 0, result.stderr.decode()
    return result.stdout


def only_error(result):
    """The one ERROR line of a program that failed."""
    log = result.stderr if isinstance(result.stderr, str) else result.stderr.decode()
    errors = [line for line in log.splitlines() if line.startswith("ERROR:")]
    assert result.returncode > 0 and len(errors) == 1, (result.returncode, log)
    return errors[0]
