"""The default path, from grey through snapping and halftoning, against Ghostscript's time."""

import tempfile
from pathlib import Path

from measuring import RASTERTOPLATEN, SYSTEM_FILTERS, measure, ppd_of, print_table, render, repeated
from private_cups import SAMPLES

PAGES = 11
JOBS = [("shipping-4x6.pdf", "brother-ql-1100", "PageSize=102x152mm"),
        ("colour-4x6.pdf", "brother-ql-1100", "PageSize=102x152mm"),
        ("receipt-80x297mm.pdf", "pinnacle-pp7mx", "PageSize=80mmRoll"),
        ("invoice-a4.pdf", "brother-pj-823", "PageSize=A4")]


def row(sample: str, model: str, options: str, folder: Path) -> list[str]:
    ppd = ppd_of(model)
    page = render(sample, model, options, folder / "page")
    one = measure(RASTERTOPLATEN, ppd, options, page, 15).cpu_ms
    many = measure(RASTERTOPLATEN, ppd, options, repeated(page, PAGES, folder / "pages")).cpu_ms
    ghostscript = measure(SYSTEM_FILTERS / "gstoraster", ppd, options, SAMPLES / sample).cpu_ms
    return [f"`{sample}` on `{model}`", f"{one:.0f} ms", f"{(many - one) / (PAGES - 1):.0f} ms",
            f"{ghostscript:.0f} ms", f"{one / ghostscript:.2f}"]


with tempfile.TemporaryDirectory() as scratch:
    print_table(["Job", "A one-page job", "Each further page", "Ghostscript", "Ours over that"],
                [row(*job, Path(scratch)) for job in JOBS])
