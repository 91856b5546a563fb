"""The 1-bit jobs on which Platen is compared with other drivers."""

import io
import subprocess
from dataclasses import dataclass

import numpy as np
from PIL import Image

from private_cups import SAMPLES
from support import raster as r


@dataclass(frozen=True)
class Job:
    sample: str
    dpi: int
    width: int  # the middle of the page, as far as the head reaches
    model: str
    options: str
    top: int = 0  # rows that the printer cannot print

    def dots(self):
        """The sample as Ghostscript draws it when it does not fatten shapes."""
        picture = subprocess.run(
            ["gs", "-q", "-sDEVICE=pbmraw", f"-r{self.dpi}", "-o", "-", "-c", "0 0 .setfilladjust2",
             "-f", SAMPLES / self.sample], capture_output=True, check=True).stdout
        page = ~np.array(Image.open(io.BytesIO(picture)))
        left = (page.shape[1] - self.width) // 2
        return page[self.top:, left:left + self.width]

    def raster(self):
        return r.raster([self.dots()], self.dpi)


GF_300 = Job("shipping-4x6.pdf", 300, 1200, "epson-cw-c6000a", "PageSize=4x6in")
GF_600 = Job("shipping-4x6.pdf", 600, 2400, "epson-cw-c6000a", "PageSize=4x6in")
QL_RASTER = Job("shipping-4x6.pdf", 300, 1164, "brother-ql-1100",
                "PageSize=102mmRoll CommandSet=Raster")
QL_ESCP = Job("shipping-4x6.pdf", 300, 1164, "brother-ql-1100",
              "PageSize=102mmRoll CommandSet=ESCP")
RECEIPT = Job("receipt-80x297mm.pdf", 203, 576, "pinnacle-pp7mx", "PageSize=80mmRoll")
SHELF = Job("shelf-48x40mm.pdf", 203, 384, "toshiba-b-sp2d", "PageSize=48x40mm", top=24)

PTOUCH_OPTIONS = ("BytesPerLine=162 PixelXfer=RLE TransferMode=1 QL AutoCut Align=Right "
                  "SoftwareMirror LabelPreamble MediaType=Tape Margin=8.5")


def ptouch_raster():
    """QL_RASTER for rastertoptch, which must be told that the tape lies under pins 77 to 1240."""
    return r.raster([np.pad(QL_RASTER.dots(), ((0, 0), (76, 56)))], 300, paper=(289, 432))


def prints_dot_for_dot(job, sheet):
    """Whether the sheet is the job's dots, in place, and otherwise white."""
    dots, printed = job.dots(), sheet.printable
    rows = min(len(dots), len(printed))
    return (np.array_equal(dots[:rows], printed[:rows])
            and not dots[rows:].any() and not printed[rows:].any())
