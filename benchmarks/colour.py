"""ColorWorks pages: PNG encoding against libpng's defaults, and memory on the largest labels."""

import subprocess
import tempfile
from pathlib import Path

from measuring import RASTERTOPLATEN, measure, ppd_of, print_table, render
from private_cups import BUILD
from support import colour_pages as pages

ENCODERS = BUILD / "benchmarks/png-encoders"
MODEL = "epson-cw-c6000a"
MEGABYTE = 1 << 20
RUNS = 3
LARGEST = [("epson-cw-c6500a", 211.9, 609.6), ("epson-cw-c8000", 108, 1016)]
ARTWORK = [("Flat art", pages.flat_art), ("Photo", pages.photo), ("Noise", pages.noise)]


def compare(title: str, raster: Path) -> list[str]:
    runs = [subprocess.run([ENCODERS], input=raster.read_bytes(), capture_output=True,
                           check=True).stdout.split() for _ in range(RUNS)]
    their_bytes, their_ms, our_bytes, our_ms = (min(map(float, column)) for column in zip(*runs))
    speed, size = their_ms / our_ms, our_bytes / their_bytes
    whole = measure(RASTERTOPLATEN, ppd_of(MODEL), "Halftone=Photo", raster, RUNS)
    return [title, f"{their_bytes:,.0f}", f"{our_bytes:,.0f}", f"{size:.2f}", f"{their_ms:.0f}",
            f"{our_ms:.0f}", f"{speed:.1f}", f"{whole.cpu_ms:.0f}",
            "yes" if speed >= 4 and size <= 1.3 else "no"]


def encoding_table(folder: Path) -> None:
    photo = folder / "photo.ras"
    photo.write_bytes(b"".join(pages.raster_pieces(pages.photo, 4 * pages.DPI, 6 * pages.DPI)))
    rasters = [(f"`{sample}`", render(sample, MODEL, "", folder / f"{sample}.ras"))
               for sample in ("colour-4x6.pdf", "shipping-4x6.pdf")] + [("Photo", photo)]
    print_table(["4 x 6 in, 600 dpi", "libpng's bytes", "Our bytes", "Size ratio", "libpng, ms",
                 "Ours, ms", "Times faster", "Whole filter, ms", "Met"],
                [compare(title, raster) for title, raster in rasters])


def memory_table() -> None:
    rows = []
    for model, *millimetres in LARGEST:
        width, height = (int(side / 25.4 * pages.DPI + 0.5) for side in millimetres)
        page_size = "PageSize=Custom.{}x{}mm".format(*millimetres)
        for title, paint in ARTWORK:
            measured = [pages.peak_and_output_bytes(
                model, pages.raster_pieces(paint, width, height), f"{page_size} {options}")
                for options in ("", "Rotate180=On OffsetX=1")]
            (peak, size), (turned_peak, _) = measured
            met = all(peak < 64 * MEGABYTE + size for peak, size in measured)
            rows.append(["{} x {} mm".format(*millimetres), title,
                         *(f"{figure / MEGABYTE:.1f}" for figure in (size, peak, turned_peak)),
                         "yes" if met else "no"])
    print_table(["Label", "Page", "Compressed, MB", "Peak, MB", "Turned and moved, MB", "Met"],
                rows)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        encoding_table(Path(folder))
    memory_table()


if __name__ == "__main__":
    main()
