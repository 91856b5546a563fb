"""What the benchmarks share: rendering samples, and measuring a filter."""

import math
import os
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Sequence

from private_cups import BUILD, SAMPLES, cups_folder

RASTERTOPLATEN = BUILD / "filters/rastertoplaten"
SYSTEM_FILTERS = cups_folder("serverbin") / "filter"


@dataclass
class Cost:
    cpu_ms: float  # user and system
    peak_mb: float  # NaN unless it was asked for
    output_bytes: int


def ppd_of(model: str) -> Path:
    return BUILD / "ppd" / f"{model}.ppd"


def measure(program: Path, ppd: Path, options: str, data: Path, runs: int = 5,
            output: Optional[Path] = None, with_peak: bool = False) -> Cost:
    """The cheapest of several runs of a CUPS filter on the file `data`."""
    costs = []
    for _ in range(runs):
        with data.open("rb") as given, tempfile.NamedTemporaryFile() as peak, \
                output.open("wb") if output else tempfile.TemporaryFile() as written:
            # A child of Python would count Python's memory as its own, but `time` adds CPU.
            starter = ["/usr/bin/time", "-f", "%M", "-o", peak.name] if with_peak else []
            process = subprocess.Popen(
                [*starter, program, "1", "user", "title", "1", options], stdin=given,
                stdout=written, stderr=subprocess.DEVNULL, env={**os.environ, "PPD": str(ppd)})
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode != 0:
                raise RuntimeError(f"{program.name} failed on {data.name} with {options}")
            costs.append(Cost((usage.ru_utime + usage.ru_stime) * 1000,
                              int(peak.read()) / 1024 if with_peak else math.nan,
                              os.fstat(written.fileno()).st_size))
    return min(costs, key=lambda cost: cost.cpu_ms)


def render(sample: str, model: str, options: str, raster: Path) -> Path:
    """The raster that Ghostscript makes for our PPD."""
    measure(SYSTEM_FILTERS / "gstoraster", ppd_of(model), options, SAMPLES / sample, 1, raster)
    return raster


def repeated(raster: Path, pages: int, copy: Path) -> Path:
    """A CUPS raster with all its pages `pages` times over."""
    data = raster.read_bytes()
    with copy.open("wb") as out:
        out.write(data[:4])
        for _ in range(pages):
            out.write(data[4:])
    return copy


def print_table(heading: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    for row in (heading, ["---"] * len(heading), *rows):
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)
