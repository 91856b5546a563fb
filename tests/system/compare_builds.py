"""The command in OTHER_FILTER gives the same bytes as this build. Run by scripts/test-arm64."""

import os
import shlex
import subprocess

import pytest

from private_cups import SAMPLES, cups_folder
from support import raster as r
from support.programs import encode, filter_command, queue_environment

JOBS = [
    ("brother-ql-1100", "shipping-4x6.pdf", "PageSize=102x152mm CommandSet=ESCP"),
    ("brother-ql-1100", "colour-4x6.pdf", "PageSize=102x152mm CommandSet=Raster"),
    ("brother-pj-823", "invoice-a4.pdf", "CommandSet=ESCP"),
    ("brother-pj-822", "invoice-a4.pdf", "CommandSet=Raster"),
    ("pinnacle-pp7mx", "receipt-80x297mm.pdf", "ImageCommand=BitImage"),
    ("pinnacle-pp7mx", "receipt-80x297mm.pdf", "ImageCommand=Raster Rotate180=On"),
    ("epson-cw-c4000", "shipping-4x6.pdf", "Compression=Z64"),
    ("epson-cw-c4000", "shipping-4x6.pdf", "Compression=Hex"),
    ("epson-cw-c4000", "colour-4x6.pdf", "OffsetX=1"),
    ("toshiba-b-sp2d", "narrow-barcodes-48x40mm.pdf", "PageSize=48x40mm"),
]


def other_build(model, data, options):
    command = [*shlex.split(os.environ["OTHER_FILTER"]), *filter_command(options)[1:]]
    return subprocess.run(command, input=data, env=queue_environment(model), check=True,
                          capture_output=True).stdout


@pytest.mark.parametrize("model, sample, options", JOBS)
def test_same_bytes(model, sample, options):
    rendered = subprocess.run(
        [cups_folder("serverbin") / "filter/gstoraster",
         *filter_command(options, file=SAMPLES / sample)[1:]],
        env=queue_environment(model), check=True, capture_output=True).stdout
    for data in (rendered, r.raster([r.noise(301, 203)], 203)):
        assert other_build(model, data, options) == encode(model, data, options)
