"""The PNGs that a virtual printer drew."""

import subprocess

import numpy as np
from PIL import Image

from private_cups import PLATEN, SAMPLES, option_flags

Image.MAX_IMAGE_PIXELS = None


class Sheet:
    def __init__(self, path):
        self.path = path
        self.image = Image.open(path)
        self.image.load()
        self.cut = self.image.text["cut"]
        self.dpi = self.image.info["dpi"]

    @property
    def ink(self):
        """True for each dark dot of the paper. The pale cut line is no ink."""
        return np.array(self.image.convert("L")) < 128

    @property
    def printable(self):
        left, top, width, height = map(int, self.image.text["printable"].split())
        return self.ink[top:top + height, left:left + width]

    @property
    def millimetres(self):
        return tuple(dots * 25.4 / dpi for dots, dpi in zip(self.image.size, self.dpi))

    def barcodes(self):
        return zbar(self.path)


def zbar(path):
    found = subprocess.run(["zbarimg", "--quiet", "--raw", "--nodbus", path],
                           capture_output=True, text=True)
    assert found.returncode in (0, 4), found.stderr
    return sorted(found.stdout.splitlines())


def sheets_in(folder):
    return [Sheet(path) for path in sorted(folder.glob("*.png"), key=lambda path: int(path.stem))]


def draw(model, stream, folder, options=()):
    """The sheets that the strict emulator draws for a native stream."""
    result = subprocess.run([PLATEN, "decode", "-m", model, *option_flags(options), "-d", folder,
                             "-"], input=stream, capture_output=True)
    assert result.returncode == 0, result.stderr.decode()
    return sheets_in(folder)


def barcodes_of(sample):
    rows = dict(line.split("\t") for line in (SAMPLES / "barcodes.tsv").read_text().splitlines())
    return sorted(rows[sample].split())


def cropped_to_ink(dots):
    rows, columns = np.nonzero(dots)
    return dots[rows.min():rows.max() + 1, columns.min():columns.max() + 1]
