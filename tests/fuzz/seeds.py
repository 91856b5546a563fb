"""Writes each fuzz target's first inputs: seeds.py RASTERTOPLATEN FOLDER

The first lines of a target's C++ file say what its input holds.
"""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
from PIL import Image

from support.raster import BLACK_IS_ZERO, RGB, header, noise, raster, run_length_rows
from support.symbols import zint

PPDS = Path(__file__).resolve().parents[2] / "ppd"
# The first model of each family, in the registry's order: its dpi, and jobs that differ in coding.
FAMILIES = [
    ("brother-ql-1100", 300, ["PageSize=23x23mm", "PageSize=23x23mm CommandSet=Raster"]),
    ("brother-pj-822", 203, ["PageSize=210mmRoll", "PageSize=210mmRoll CommandSet=Raster"]),
    ("pinnacle-pp7mx", 203, ["CashDrawer=Pin2After", "ImageCommand=Raster MediaTracking=Mark"]),
    ("epson-cw-c4000", 300, ["PageSize=1x1in Resolution=300dpi MediaType=Matte",
                             "PageSize=1x1in Resolution=300dpi Compression=Hex"]),
    ("toshiba-b-sp2d", 203, ["PageSize=48x20mm Density=2", "MediaTracking=None CopyMethod=Count"]),
]
RGB_FAMILY = 3
SYMBOLS = {"code128": "Pl4", "code39": "A1", "itf": "1234", "ean13": "400638133393", "qr": "Platen",
           "datamatrix": "Platen"}
SHORT_FORM = [(276, 300), (340, 344), (352, 360), (372, 380), (384, 404), (420, 424), (428, 452)]


def streams(rastertoplaten):
    for family, (model, dpi, jobs) in enumerate(FAMILIES):
        pages = [(options, raster([noise(24, 9)] * 2, dpi)) for options in jobs]
        if family == RGB_FAMILY:
            ramp = np.arange(8 * 24, dtype=np.uint8).tobytes()
            pages.append((jobs[0], b"RaS3" + header(8, 8, dpi, 24, RGB) + ramp))
        for options, data in pages:
            stream = subprocess.run([rastertoplaten, "1", "user", "title", "1", options],
                                    input=data, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                                    env={**os.environ, "PPD": str(PPDS / f"{model}.ppd")},
                                    check=True).stdout
            for part in range(5):
                yield bytes([family, 0, part, 40]) + stream


def short_form(rows, dpi, bits, space):
    fields = header(rows.shape[1] * 8 // bits, rows.shape[0], dpi, bits, space)
    coded = b""
    for first in np.flatnonzero([True, *(rows[1:] != rows[:-1]).any(axis=1)]):
        repeats = np.cumprod((rows[first + 1:] == rows[first]).all(axis=1)).sum()
        coded += bytes([repeats]) + run_length_rows(rows[first:first + 1], bits // 8)[1:]
    return b"\1" + b"".join(fields[start:end] for start, end in SHORT_FORM) + coded


def symbol_scene(kind, module):
    """Grey, with edges that fall between pixels, so that snapping has work to do."""
    cells = zint(kind, SYMBOLS[kind])
    cells = np.pad(cells if len(cells) > 1 else np.repeat(cells, 14, axis=0), ((4, 4), (10, 10)))
    size = [round(side * module) for side in cells.shape[::-1]]
    fine = Image.fromarray(np.uint8(~cells) * 255).resize([4 * n for n in size], Image.NEAREST)
    return np.array(fine.resize(size, Image.BOX))


def rasters():
    kinds = ["v1", "v2", "v3-little-endian", "pwg", "apple"]
    for family, (_, dpi, _) in enumerate(FAMILIES):
        job = bytes([family, 0, 3, 0])
        yield job + b"\0" + raster([noise(16, 6)] * 2, dpi, kinds[family], 8, BLACK_IS_ZERO)
        yield job + b"\0" + raster([noise(40, 30)], dpi, "v1")
        ramp = np.arange(12 * 24 * 3).reshape(12, -1).astype(np.uint8)
        yield job + short_form(ramp, 72, 24, RGB)
        yield job + short_form(ramp[:1, :1], 1, 8, BLACK_IS_ZERO)
        yield job + short_form(ramp, 4800, 8, BLACK_IS_ZERO)
    for number, kind in enumerate(SYMBOLS):
        scene = symbol_scene(kind, 4.6)
        yield bytes([4, 0, 3, 0]) + short_form(scene, 406, 8, BLACK_IS_ZERO)
        family = [0, 2, 3][number % 3]
        turned = symbol_scene(kind, 5.3).T.copy()
        yield bytes([family, 0, 3, 0]) + short_form(turned, 2 * FAMILIES[family][1], 8,
                                                    BLACK_IS_ZERO)


def statuses():
    for family in range(len(FAMILIES)):
        yield bytes([family, 0, 0, 0]) + b"".join(bytes([2, n, 0, 5, 3, n, 0, 0]) for n in range(8))
        yield bytes([family, 0, 1]) + bytes(32)
        yield bytes([family, 0, 2]) + bytes(8)
    yield bytes([0, 0, 3]) + bytes.fromhex("3081270201000403707562a21d020200800201000201003011300f"
                                           "06092b060104019303000004028020")
    yield b"\0\0\4MFG:Brother;CMD:PT-CBP;MDL:QL-1100;CLS:PRINTER;"
    yield b"\0\0\4Job 1: The printer cannot print. Close the cover. Loaded paper: 62x29mm."


def infrared():
    yield b"\0\xff\x3f\x01\x01\x02\x03\x04\xff\xff\xff\xff\x01\xff\x00\x84\x04\x00Platen"
    job = b"\x1bD0230,0480,0200\n\0\x1bC\n\0"
    for part in (1, 2, 3):
        yield bytes([part, 0, len(job)]) + job + bytes(64)


def options():
    for uri in ("platen-tcp://[::1]:9100?snmp=true&community=a%20b&snmp-port=161",
                "platen-serial:/dev/a%20b?baud=9600&parity=even&flow=soft&bits=8&stop=2",
                "platen-irda:/dev/a?protocol=tec&baud=19200&id=1&crc=kermit",
                "platen-bluetooth://AA-BB-CC-DD-EE-FF?channel=1"):
        yield b"\0\0\0" + uri.encode()
    for family, (model, _, jobs) in enumerate(FAMILIES):
        for part, text in enumerate((
                "Custom.2x1.5in\nHalftone\nPhoto\nOffsetX\n-9.5\n",
                f"media=Custom.50x40mm Collate=true {jobs[1].split()[-1]}",
                "\0#CUPS-COMMAND\nReportStatus\ncom.platen.Feed\n",
                "set speed=1.5\nset cover-open at 2\nload Custom.50x40mm\npower off\nflush",
                f"queue\n{model}"), start=1):
            yield bytes([family, 0, part]) + text.encode()
    for number in ("9" * 30, "9" * 400, "9" * 400 + "." + "9" * 400, "0." + "0" * 400 + "1"):
        yield f"\0\0\1Custom.{number}x40mm".encode()
        yield f"\0\0\2media=Custom.50x{number}mm".encode()
        yield f"\0\0\4set speed={number}".encode()


def texts():
    text = "Caf\u00e9 e\u0301\t\u65e5\u672c _\bA \u05d0\r\n\u20ac 12.50\fend"
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"):
        yield b"\0\x08" + text.encode(encoding, "ignore")
    for family, size in enumerate(("23x23mm", "210mmRoll", "58mmRoll", "1x1in", "48x20mm")):
        turn = "orientation-requested=4" if family % 2 == 0 else "landscape=false"
        yield bytes([1, family, 0]) + f"{size}\ncpi=12 lpi=6 {turn}\n{text}".encode()
    barcode, words = [30, 100, 70, 25, 0, 2, 0x35], [20, 20, 90, 60, 0, 3, 0x11]
    for outline in ([10, 10, 102, 152, 0, 1, 0], [12, 140, 98, 20, 0, 3, 0x13]):
        yield bytes([2, 140, 190, 1, 101, 151, *outline, *barcode, *words])


def write_seeds(rastertoplaten, folder):
    for target, seeds in {"irda": infrared(), "options": options(), "raster": rasters(),
                          "status": statuses(), "stream": streams(rastertoplaten),
                          "text": texts()}.items():
        (folder / target).mkdir(parents=True, exist_ok=True)
        for number, seed in enumerate(seeds):
            (folder / target / f"seed-{number}").write_bytes(seed)


if __name__ == "__main__":
    write_seeds(sys.argv[1], Path(sys.argv[2]))
