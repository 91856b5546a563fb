"""How CPU time and memory grow with the number of labels and the length of a receipt."""

import os
import struct
import tempfile
import threading
from pathlib import Path
from typing import Iterable

from measuring import RASTERTOPLATEN, Cost, measure, ppd_of, print_table, render

HEADER_END = 4 + 1796
LENGTH_FIELDS = ((4 + 356, "I"), (4 + 376, "I"), (4 + 432, "f"), (4 + 448, "f"))
LABELS = [("shipping-4x6.pdf", "brother-ql-1100", "PageSize=102x152mm"),
          ("shelf-48x40mm.pdf", "toshiba-b-sp2d", "PageSize=48x40mm")]
RECEIPTS = [("pinnacle-pp7mx", "PageSize=80mmRoll"), ("toshiba-b-sp2d", "PageSize=48mmRoll")]


def streamed(model: str, options: str, parts: Iterable[bytes], folder: Path) -> Cost:
    """A thousand grey labels are 8 GB, so they go through a pipe."""
    pipe = folder / "pipe"
    os.mkfifo(pipe)

    def feed() -> None:
        with pipe.open("wb") as out:
            out.writelines(parts)
    threading.Thread(target=feed, daemon=True).start()
    cost = measure(RASTERTOPLATEN, ppd_of(model), options, pipe, 1, with_peak=True)
    pipe.unlink()
    return cost


def stacked(page: bytes, times: int) -> list[bytes]:
    """One page with the rows of `page`, a little-endian version 3 raster, `times` over."""
    header = bytearray(page[:HEADER_END])
    for offset, kind in LENGTH_FIELDS:
        struct.pack_into(f"<{kind}", header, offset,
                         struct.unpack_from(f"<{kind}", header, offset)[0] * times)
    return [bytes(header), *[page[HEADER_END:]] * times]


def row(job: str, small: Cost, large: Cost) -> list[str]:
    return [job, f"{small.cpu_ms / 1000:.2f} and {large.cpu_ms / 1000:.2f} s",
            f"{large.cpu_ms / small.cpu_ms:.1f}", f"{small.peak_mb:.0f} and {large.peak_mb:.0f} MB"]


def labels(sample: str, model: str, options: str, folder: Path) -> list[str]:
    page = render(sample, model, options, folder / "page").read_bytes()
    return row(f"100 and 1,000 of `{sample}` on `{model}`", *(
        streamed(model, options, [page[:4], *[page[4:]] * count], folder) for count in (100, 1000)))


def receipts(model: str, options: str, folder: Path) -> list[str]:
    page = render("shelf-48x40mm.pdf", model, "PageSize=Custom.48x40mm", folder / "page")
    return row(f"Receipts of 1 and 10 m, with a barcode every 40 mm, on `{model}`", *(
        streamed(model, options, stacked(page.read_bytes(), times), folder) for times in (25, 250)))


with tempfile.TemporaryDirectory() as scratch:
    print_table(["Job", "CPU", "Ratio", "Peak memory"],
                [labels(*job, Path(scratch)) for job in LABELS]
                + [receipts(*job, Path(scratch)) for job in RECEIPTS])
