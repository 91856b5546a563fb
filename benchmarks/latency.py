"""From starting `lp` to the first byte at the device, against CUPS's own Zebra driver."""

import os
import select
import statistics
import subprocess
import time
from pathlib import Path

from measuring import ppd_of, print_table
from private_cups import SAMPLES, PrivateCups, cups_folder, option_flags

RUNS = 15
ZEBRA_4X6 = "PageSize=w288h432 Resolution=300dpi"
JOBS = [("shipping-4x6.pdf", "brother-ql-1100", "PageSize=102x152mm", ZEBRA_4X6),
        ("shipping-4x6.pdf", "epson-cw-c4000", "PageSize=4x6in", ZEBRA_4X6),
        ("address-62x29mm.pdf", "brother-ql-1100", "PageSize=62x29mm",
         "PageSize=Custom.62x29mm Resolution=300dpi"),
        ("shelf-48x40mm.pdf", "toshiba-b-sp2d", "PageSize=48x40mm",
         "PageSize=Custom.48x40mm Resolution=203dpi"),
        ("narrow-barcodes-48x40mm.pdf", "toshiba-b-sp2d", "PageSize=48x40mm",
         "PageSize=Custom.48x40mm Resolution=203dpi"),
        ("receipt-80x297mm.pdf", "pinnacle-pp7mx", "PageSize=80mmRoll",
         "PageSize=Custom.80x297mm Resolution=203dpi")]


class PipeQueue:
    """A queue whose device is a named pipe."""

    def __init__(self, cups: PrivateCups, name: str, ppd: Path, options: str) -> None:
        self.cups, self.name, self.options = cups, name, options.split()
        os.mkfifo(cups.folder / name)
        self.pipe = os.open(cups.folder / name, os.O_RDWR)
        cups.run("lpadmin", "-p", name, "-E", "-v", f"file:{cups.folder / name}", "-P", ppd)

    def first_byte_ms(self, document: Path) -> float:
        start = time.monotonic()
        self.cups.run("lp", "-d", self.name, *option_flags(self.options), document)
        if not select.select([self.pipe], [], [], 30)[0]:
            raise TimeoutError(f"{self.name} printed nothing")
        waited = time.monotonic() - start
        while select.select([self.pipe], [], [], 0.05)[0] and os.read(self.pipe, 1 << 20) \
                or self.cups.is_busy(self.name):
            continue
        return waited * 1000


def row(cups: PrivateCups, number: int) -> list[str]:
    sample, model, options, zebra_options = JOBS[number]
    queues = [PipeQueue(cups, f"zebra{number}", cups.folder / "stock/zebra.ppd", zebra_options),
              PipeQueue(cups, f"platen{number}", ppd_of(model), options)]
    runs = [[queue.first_byte_ms(SAMPLES / sample) for queue in queues] for _ in range(RUNS)]
    zebra, ours = (statistics.median(run[side] for run in runs) for side in (0, 1))
    return [f"`{sample}` on `{model}`", f"{zebra:.0f} ms", f"{ours:.0f} ms", f"{ours / zebra:.2f}"]


with PrivateCups() as scheduler:
    subprocess.run(["ppdc", "-d", scheduler.folder / "stock",
                    cups_folder("datadir") / "drv/sample.drv"], check=True)
    print_table(["Job", "Zebra queue", "Ours", "Ours over that"],
                [row(scheduler, number) for number in range(len(JOBS))])
