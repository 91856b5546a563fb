"""Our emulators on the output of drivers that we did not write."""

import subprocess

import numpy as np
import pytest

from private_cups import cups_folder
from support import raster as r
from support.paper import draw


@pytest.mark.parametrize("transfer", ["RLE", "ULP"])
def test_the_ql_emulator_draws_what_rastertoptch_sends(transfer, tmp_path):
    dots = r.noise(696, 400)
    dots[100:160] = False
    dots[200:230] = True
    # 62 mm tape lies under pins 545 to 1240 of the head.
    head = r.raster([np.pad(dots, ((0, 0), (544, 56)))], 300, paper=(176, 96))
    options = (f"BytesPerLine=162 PixelXfer={transfer} TransferMode=1 QL AutoCut Align=Right "
               "SoftwareMirror LabelPreamble MediaType=Tape Margin=8.5")
    stream = subprocess.run([cups_folder("serverbin") / "filter/rastertoptch", options],
                            input=head, capture_output=True, check=True).stdout
    [sheet] = draw("brother-ql-1100", stream, tmp_path)
    assert np.array_equal(sheet.printable, dots)
