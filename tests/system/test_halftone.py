"""Halftone=Auto: strokes are solid, edges are sharp, and tones are kept."""

import numpy as np
import pytest
from PIL import Image
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from support import raster as r
from support.paper import cropped_to_ink, draw
from support.programs import encode

QL = "brother-ql-1100"
LABEL = "PageSize=62x100mm"
COLOURS = [(0.5, 0.5, 0.5), (0.75, 0.75, 0.75), (1, 0, 0), (0, 0.7, 1), (1, 0.85, 0)]


def halftoned(grey, folder):
    height, width = grey.shape
    page = b"RaS3" + r.header(width, height, 300, 8, r.BLACK_IS_ZERO) + grey.astype("u1").tobytes()
    [sheet] = draw(QL, encode(QL, page, LABEL), folder, [LABEL])
    return sheet.printable[:height, :width]


def as_seen(share):
    """The darkness of a pattern with this share of black dots, given 12% dot gain."""
    return share + 0.48 * share * (1 - share)


def drawn_in(colour, path):
    canvas = Canvas(str(path), pagesize=(48 * mm, 40 * mm))
    canvas.setFillColorRGB(*colour)
    canvas.setStrokeColorRGB(*colour)
    for y, font, size in ((34, "Helvetica", 5), (29, "Times-Roman", 7), (23, "Helvetica-Bold", 10)):
        canvas.setFont(font, size)
        canvas.drawString(3 * mm, y * mm, "Hamburg 0123 size")
    canvas.setLineWidth(0.1)
    for y in (10, 12.03, 14.06):
        canvas.line(3 * mm, y * mm, 45 * mm, y * mm)
    canvas.save()
    return path


@pytest.mark.every_renderer
def test_pale_text_and_hairlines_print_like_black_ones(file_queue, tmp_path):
    def printed(colour):
        [sheet] = file_queue("toshiba-b-sp2d").print(drawn_in(colour, tmp_path / "page.pdf"))
        return sheet.ink
    black = printed((0, 0, 0))
    for colour in COLOURS:
        ink = printed(colour)
        assert (ink & black).sum() / (ink | black).sum() > 0.9, colour
        whole_lines = ink[:, 40:340].all(axis=1)
        assert np.sum(whole_lines[1:] & ~whole_lines[:-1]) == 3, colour


@pytest.mark.parametrize("level", [60, 128, 200])
def test_the_edge_of_a_tone_is_unbroken(level, tmp_path):
    grey = np.full((200, 200), 255)
    grey[50:150, 50:150] = level
    ink = halftoned(grey, tmp_path)
    assert ink[[50, 149], 50:150].all() and ink[50:150, [50, 149]].all()
    assert ink.sum() == ink[50:150, 50:150].sum()
    assert as_seen(ink[55:145, 55:145].mean()) == pytest.approx(1 - level / 255, abs=0.03)


@pytest.mark.parametrize("width", [2, 3, 5])
def test_a_bar_between_dots_keeps_its_width(width, tmp_path):
    grey = np.full((60, 60), 255)
    grey[:, 20:21 + width] = [127, *[0] * (width - 1), 127]
    assert set(halftoned(grey, tmp_path).sum(axis=1)) == {width}


def test_a_block_between_dots_has_no_burrs(tmp_path):
    cover = np.pad([0.5, *[1] * 19, 0.5], 20)
    ink = halftoned(255 - np.round(255 * np.outer(cover, cover)), tmp_path)
    assert cropped_to_ink(ink).shape == (20, 20) and ink.sum() >= 399


def test_every_step_of_a_grey_scale_differs(tmp_path):
    levels = np.arange(0, 256, 15)
    ink = halftoned(np.repeat(levels, 56)[:, None].repeat(600, axis=1), tmp_path)
    shares = ink.reshape(len(levels), 56, 600)[:, 10:50].mean(axis=(1, 2))
    assert shares[0] == 1 and shares[-1] == 0 and (np.diff(shares) < 0).all()
    assert as_seen(shares) == pytest.approx(1 - levels / 255, abs=0.02)


def test_a_textured_picture_keeps_its_tones(tmp_path):
    random = np.random.default_rng(5)
    layers = [np.array(Image.fromarray(random.normal(0, strength, (cells, cells)).astype("f4"))
                       .resize((600, 600), Image.BICUBIC))
              for cells, strength in ((4, 50), (20, 20), (75, 12), (300, 8))]
    grey = np.clip(128 + sum(layers), 0, 255)

    def blocks(values):
        return values.reshape(20, 30, 20, 30).mean(axis=(1, 3))
    error = as_seen(blocks(halftoned(grey, tmp_path))) - blocks(1 - grey / 255)
    assert np.abs(error).mean() < 0.025
