"""Large RGB rasters, made a band at a time, and what the filter needs for them."""

import subprocess
import tempfile

import numpy as np
from PIL import Image

from support import raster as r
from support.programs import filter_command, queue_environment

DPI = 600
BAND_ROWS = 600


def flat_art(width, rows, _random):
    """Patches of colour, each with a fine black pattern."""
    colours = np.array([[255, 0, 0], [0, 153, 0], [255, 255, 255], [255, 204, 0]], np.uint8)
    y, x = np.ogrid[:rows, :width]
    band = colours[(x // 500 + y // 300) % 4]
    band[(x // 7 + y // 11) % 9 == 0] = 0
    return band


def photo(width, rows, random):
    """Detail at every scale, as in a 300 dpi photograph that the renderer has smoothed."""
    def layer(cell, strength):
        dots = random.integers(0, 256, (rows // cell + 1, width // cell + 1, 3), np.uint8)
        smooth = Image.fromarray(dots).resize((width, rows), Image.BICUBIC)
        return (np.asarray(smooth, np.float32) - 128) * strength
    tones = 128 + layer(400, 0.7) + layer(60, 0.2) + layer(8, 0.06) + layer(2, 0.02)
    return tones.clip(0, 255).astype(np.uint8)


def noise(width, rows, random):
    return random.integers(0, 256, (rows, width, 3), np.uint8)


def raster_pieces(paint, width, height):
    """A page that repeats one band, which is far higher than deflate's window."""
    yield b"RaS3" + r.header(width, height, DPI, 24, r.RGB)
    band = paint(width, BAND_ROWS, np.random.default_rng(1))
    for top in range(0, height, BAND_ROWS):
        yield band[:height - top].tobytes()


def peak_and_output_bytes(model, pieces, options="", copies=1):
    """The filter's peak resident memory and the size of its output, fed through a pipe."""
    with tempfile.NamedTemporaryFile() as peak, tempfile.TemporaryFile() as output:
        with subprocess.Popen(
                ["/usr/bin/time", "-f", "%M", "-o", peak.name, *filter_command(options, copies)],
                stdin=subprocess.PIPE, stdout=output, stderr=subprocess.DEVNULL,
                env=queue_environment(model)) as process:
            process.stdin.writelines(pieces)
        assert process.returncode == 0
        return int(peak.read()) * 1024, output.seek(0, 2)
