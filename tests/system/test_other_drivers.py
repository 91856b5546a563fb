"""Our emulators on the output of drivers that we did not write."""

import subprocess

import numpy as np
import pytest

from private_cups import cups_folder
from support import raster as r
from support.paper import cropped_to_ink, draw
from support.programs import encode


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


# The options that rastertoptch's own PPDs set for each model.
@pytest.mark.parametrize("model, options", [
    ("brother-ql-570", "PixelXfer=ULP"),
    ("brother-ql-800", "PixelXfer=ULP TransferMode=1 StatusNotification=1"),
    ("brother-ql-810w", "PixelXfer=ULP TransferMode=1 StatusNotification=1"),
    ("brother-ql-820nwb", "PixelXfer=ULP TransferMode=1 StatusNotification=1"),
])
def test_narrow_qls_print_the_same_dots_from_rastertoptch_and_from_us(model, options, tmp_path):
    dots = r.noise(696, 400)
    # 62 mm tape lies under pins 13 to 708 of the head.
    head = r.raster([np.pad(dots, ((0, 0), (12, 12)))], 300, paper=(176, 96))
    options += (" BytesPerLine=90 QL AutoCut Align=Right SoftwareMirror LabelPreamble "
                "MediaType=Tape Margin=8.5")
    theirs = subprocess.run([cups_folder("serverbin") / "filter/rastertoptch", options],
                            input=head, capture_output=True, check=True).stdout
    ours = encode(model, r.raster([dots], 300), "PageSize=62mmRoll")
    for name, stream in (("theirs", theirs), ("ours", ours)):
        [sheet] = draw(model, stream, tmp_path / name)
        assert np.array_equal(cropped_to_ink(sheet.ink), dots)
        assert sheet.printable[:, 0].any() and sheet.printable[:, -1].any()
