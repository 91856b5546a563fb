"""The size and memory targets of docs/performance.md for colour labels."""

import io
import subprocess

import numpy as np
import pytest
from PIL import Image

from private_cups import BUILD, SAMPLES, cups_folder
from support import colour_pages as pages
from support.programs import encode, filter_command, queue_environment

MODEL = "epson-cw-c8000"


def rendered(sample):
    return subprocess.run(
        [cups_folder("serverbin") / "filter/gstoraster",
         *filter_command(file=SAMPLES / sample)[1:]],
        env=queue_environment(MODEL), check=True, capture_output=True).stdout


@pytest.mark.parametrize("make_raster", [
    pytest.param(lambda: rendered("colour-4x6.pdf"), id="colour sample"),
    pytest.param(lambda: rendered("shipping-4x6.pdf"), id="shipping sample"),
    pytest.param(lambda: b"".join(pages.raster_pieces(pages.photo, 1200, 600)), id="photo"),
])
def test_a_png_is_at_most_1_3_times_the_size_of_libpngs(make_raster):
    figures = subprocess.run([BUILD / "benchmarks/png-encoders"], input=make_raster(), check=True,
                             capture_output=True).stdout.split()
    assert int(figures[2]) <= 1.3 * int(figures[0])


def test_the_filter_sends_every_pixel_of_a_photo():
    raster = b"".join(pages.raster_pieces(pages.photo, 600, 600))
    stream = encode(MODEL, raster, "PageSize=1x1in")
    size, _, rest = stream.partition(b"~DYR:PLATEN,B,P,")[2].partition(b",0,")
    assert rest[int(size):].startswith(b"^XA")
    assert raster.endswith(np.array(Image.open(io.BytesIO(rest[:int(size)]))).tobytes())


def test_a_large_picture_is_held_only_once():
    peak, size = pages.peak_and_output_bytes(
        MODEL, pages.raster_pieces(pages.noise, 2400, 9000), "PageSize=Custom.4x15in")
    assert size > 2400 * 9000 * 3
    assert peak < (64 << 20) + size
