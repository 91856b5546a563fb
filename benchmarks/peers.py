"""Bytes and CPU time of rastertoplaten, of other drivers and of the floor, on 1-bit rasters."""

import struct
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

from measuring import RASTERTOPLATEN, SYSTEM_FILTERS, measure, ppd_of, print_table, repeated
from private_cups import BUILD, cups_folder
from support import peer_jobs as jobs
from support.paper import draw

FLOOR = BUILD / "benchmarks/floor"
RASTER_BYTES_A_RUN = 96 << 20
ROUNDS = 7


@dataclass
class Run:
    """A filter and a raster of one page."""
    program: Path
    ppd: Path
    options: str
    raster: Path

    def output(self) -> bytes:
        stream = self.raster.with_suffix(".out")
        measure(self.program, self.ppd, self.options, self.raster, 1, stream)
        return stream.read_bytes()


def cpu_ms_a_page(runs: list[Run]) -> list[float]:
    """A long job less a job of one page, which takes start-up out. The filters take turns."""
    pages = RASTER_BYTES_A_RUN // runs[0].raster.stat().st_size
    rasters = [(run.raster, repeated(run.raster, pages + 1, run.raster.with_suffix(".long")))
               for run in runs]
    times: dict[tuple[int, Path], list[float]] = {}
    for _ in range(ROUNDS):
        for index, run in enumerate(runs):
            for raster in rasters[index]:
                cost = measure(run.program, run.ppd, run.options, raster, 1)
                times.setdefault((index, raster), []).append(cost.cpu_ms)
    return [(min(times[index, long]) - min(times[index, short])) / pages
            for index, (short, long) in enumerate(rasters)]


def written(path: Path, data: bytes) -> Path:
    path.write_bytes(data)
    return path


def rastertolabel(ours: Run) -> Run:
    return Run(SYSTEM_FILTERS / "rastertolabel", ours.raster.with_name("zebra.ppd"), "",
               ours.raster)


def rastertoptch(ours: Run) -> Run:
    # It takes the options as its only argument.
    script = f'#!/bin/sh\nexec {SYSTEM_FILTERS}/rastertoptch "$5"\n'
    program = written(ours.raster.with_name("rastertoptch"), script.encode())
    program.chmod(0o755)
    run = Run(program, ours.ppd, jobs.PTOUCH_OPTIONS,
              written(ours.raster.with_name("ptouch.ras"), jobs.ptouch_raster()))
    check_dots(jobs.QL_RASTER, run)
    return run


def rastertoepson(ours: Run) -> Run:
    raster = bytearray(ours.raster.read_bytes())
    row_count_field, band_rows = 4 + 408, 48
    struct.pack_into(">I", raster, row_count_field, band_rows)
    return Run(SYSTEM_FILTERS / "rastertoepson", ours.raster.with_name("epson24.ppd"), "",
               written(ours.raster.with_name("epson.ras"), bytes(raster)))


def check_dots(job: jobs.Job, run: Run) -> None:
    with tempfile.TemporaryDirectory() as folder:
        [sheet] = draw(job.model, run.output(), Path(folder))
        if not jobs.prints_dot_for_dot(job, sheet):
            raise RuntimeError(f"{run.program.name} changes the dots of {job.sample}")


@dataclass
class Row:
    title: str
    job: jobs.Job
    peer_name: str
    peer: Optional[Callable[[Run], Run]]
    byte_share: float  # of the peer's bytes
    fixed_bytes: Optional[int] = None  # where no run gives them
    floors: Optional[int] = None  # the CPU target; otherwise a quarter of the peer's


ROWS = [
    Row("Shipping label, `^GF`, 300 dpi", jobs.GF_300, "rastertolabel", rastertolabel, 0.5),
    Row("Shipping label, `^GF`, 600 dpi", jobs.GF_600, "rastertolabel", rastertolabel, 0.5),
    Row("Shipping label, QL Raster", jobs.QL_RASTER, "rastertoptch", rastertoptch, 1.01),
    Row("Shipping label, QL ESC/P", jobs.QL_ESCP, "raw dots; rastertoepson", rastertoepson, 1,
        fixed_bytes=1164 * 1800 // 8),
    Row("Receipt, PP7MX", jobs.RECEIPT, "zj-58", None, 0.5, fixed_bytes=36_917, floors=4),
    Row("Shelf label, TOPIX", jobs.SHELF, "rastertotpcl", None, 1, fixed_bytes=1_126, floors=5),
]


def compare(row: Row, folder: Path) -> list[str]:
    job = row.job
    ours = Run(RASTERTOPLATEN, ppd_of(job.model), job.options,
               written(folder / "page.ras", job.raster()))
    check_dots(job, ours)
    peers = [row.peer(ours)] if row.peer else []
    our_bytes = len(ours.output())
    peer_bytes = row.fixed_bytes or len(peers[0].output())
    most_bytes = int(peer_bytes * row.byte_share)
    our_ms, floor_ms, *peer_ms = cpu_ms_a_page(
        [ours, Run(FLOOR, ours.ppd, "", ours.raster), *peers])
    most_ms = floor_ms * row.floors if row.floors else peer_ms[0] / 4
    missed = [name for name, over in (("bytes", our_bytes > most_bytes), ("CPU", our_ms > most_ms))
              if over]
    return [row.title, row.peer_name, f"{peer_bytes:,}", f"{our_bytes:,}", f"{most_bytes:,}",
            f"{floor_ms:.4f}", f"{peer_ms[0]:.4f}" if peer_ms else "not run", f"{our_ms:.4f}",
            f"{most_ms:.4f}", "no: " + ", ".join(missed) if missed else "yes"]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["ppdc", "-d", folder, cups_folder("datadir") / "drv/sample.drv"],
                       check=True)
        print_table(["Job", "Peer", "Peer's bytes", "Our bytes", "Target", "Floor, ms", "Peer, ms",
                     "Ours, ms", "Target, ms", "Met"], [compare(row, Path(folder)) for row in ROWS])


if __name__ == "__main__":
    main()
