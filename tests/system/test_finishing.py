"""Trim, Rotate180 and the offsets."""

import numpy as np
import pytest
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from support import raster as r
from support.paper import cropped_to_ink, draw
from support.programs import encode, run_filter

CUT_LINE = (255, 176, 176)
RECEIPT_PRINTERS = [("pinnacle-pp7mx", "80mmRoll", 80), ("toshiba-b-sp2d", "48mmRoll", 48)]
ROLLS = [*RECEIPT_PRINTERS, ("brother-ql-1100", "62mmRoll", 62)]


def blocks_pdf(path, width, length, pages, colour=(0, 0, 0)):
    """Each page is a list of blocks, given as top and height in millimetres."""
    canvas = Canvas(str(path), pagesize=(width * mm, length * mm))
    for blocks in pages:
        canvas.setFillColorRGB(*colour)
        for top, height in blocks:
            canvas.rect(8 * mm, (length - top - height) * mm, (width - 16) * mm, height * mm,
                        stroke=0, fill=1)
        canvas.showPage()
    canvas.save()
    return path


def gaps_mm(sheet):
    inked = np.flatnonzero(sheet.ink.any(axis=1))
    steps = np.diff(inked) - 1
    return steps[steps > 0] * 25.4 / sheet.dpi[1]


@pytest.mark.every_renderer
@pytest.mark.parametrize("model, roll, width", [*ROLLS, ("brother-pj-823", "210mmRoll", 210),
                                                ("epson-cw-c4000", "2inRoll", 50.8)])
def test_length_follows_content(file_queue, model, roll, width, tmp_path):
    used = []
    for length, top in ((100, 10), (297, 10), (297, 200), (2000, 10)):
        page = blocks_pdf(tmp_path / "page.pdf", width, length, [[(top, 50)]], (0.6, 0, 0))
        [sheet] = file_queue(model, f"PageSize={roll}").print(page)
        used.append(sheet.millimetres[1])
    assert max(used) - min(used) <= 1 and 50 <= min(used) < 75, used


@pytest.mark.parametrize("model, roll, width", RECEIPT_PRINTERS)
def test_lines_run_on_across_pages_with_margins(file_queue, model, roll, width, tmp_path):
    lines = [(10 + 4.5 * line, 3) for line in range(61)]
    pages = blocks_pdf(tmp_path / "pages.pdf", width, 297, [lines, lines, lines[:5], []])
    [sheet] = file_queue(model, f"PageSize={roll}").print(pages)
    assert list(gaps_mm(sheet)) == pytest.approx([1.5] * 126, abs=0.3)
    assert (sheet.cut != "no") == (model == "pinnacle-pp7mx")


@pytest.mark.parametrize("model, roll, width", RECEIPT_PRINTERS)
def test_a_picture_across_pages_has_no_seam(file_queue, model, roll, width, tmp_path):
    pages = [[(top, 300)] for top in (250.1, -1)] + [[(-1, 21)]]
    [sheet] = file_queue(model, f"PageSize={roll}").print(
        blocks_pdf(tmp_path / "pages.pdf", width, 297, pages))
    assert list(gaps_mm(sheet)) == []
    assert len(cropped_to_ink(sheet.ink)) * 25.4 / sheet.dpi[1] == pytest.approx(364, abs=1)


@pytest.mark.parametrize("options, bits, trimmed", [("", 8, True), ("Trim=Off", 8, False),
                                                    ("", 1, False), ("Trim=On", 1, True)])
def test_what_is_trimmed(options, bits, trimmed, tmp_path):
    ink = np.zeros((1600, 576), bool)
    ink[400:480] = True
    stream = encode("pinnacle-pp7mx", r.raster([ink], 203, bits=bits, paper=(227, 567)), options)
    [sheet] = draw("pinnacle-pp7mx", stream, tmp_path)
    assert sheet.millimetres[1] == pytest.approx(18 if trimmed else 200, abs=1)


def test_a_blank_job_still_opens_the_drawer():
    blank = r.raster([np.zeros((800, 576), bool)], 203, bits=8)
    result = run_filter("pinnacle-pp7mx", blank, "CashDrawer=Pin2After")
    assert result.returncode == 0 and b"Page 1 is blank" in result.stderr
    assert result.stdout.count(b"\x1bp\x00") == 1 and len(result.stdout) < 40


def pixels_of(model, page, options, folder):
    [sheet] = draw(model, encode(model, page, options), folder, options.split())
    left, top, width, height = map(int, sheet.image.text["printable"].split())
    pixels = np.array(sheet.image.convert("RGB"))[top:top + height, left:left + width]
    pixels[(pixels == CUT_LINE).all(axis=2)] = 255
    return pixels


def black_noise(dpi):
    return r.raster([np.pad(r.noise(201, 101), 40)], dpi)


def colour_noise(dpi):
    dots = np.random.default_rng(1).integers(0, 256, (301, 201, 3), np.uint8)
    padded = np.pad(dots, ((80, 80), (80, 80), (0, 0)), constant_values=255)
    return b"RaS3" + r.header(361, 461, dpi, 24, r.RGB) + padded.tobytes()


@pytest.mark.parametrize("model, stock, dpi, page", [
    ("brother-ql-1100", "62x29mm", 300, black_noise), ("brother-pj-823", "A4", 300, black_noise),
    ("toshiba-b-sp2d", "48x40mm", 203, black_noise), ("epson-cw-c4000", "2x2in", 600, black_noise),
    ("epson-cw-c4000", "2x2in", 600, colour_noise)])
def test_turning_and_offsets_move_dots_exactly(model, stock, dpi, page, tmp_path):
    def printed(options):
        return pixels_of(model, page(dpi), f"PageSize={stock} {options}", tmp_path)
    plain = printed("")
    right, up = round(2.5 * dpi / 25.4), round(dpi / 25.4)
    assert plain.min() == 0
    assert np.array_equal(printed("Rotate180=On"), plain[::-1, ::-1])
    assert np.array_equal(printed("OffsetX=2.5 OffsetY=-1"), np.roll(plain, (-up, right), (0, 1)))
    assert np.array_equal(printed("Rotate180=On OffsetX=-2.5 OffsetY=1"),
                          np.roll(plain[::-1, ::-1], (up, -right), (0, 1)))


def test_an_offset_lengthens_a_receipt(tmp_path):
    page = r.raster([r.noise(500, 240)], 203, bits=8)
    plain, moved = (draw("pinnacle-pp7mx", encode("pinnacle-pp7mx", page, options), tmp_path)[0].ink
                    for options in ("", "OffsetY=5"))
    assert np.array_equal(moved[40:], plain) and not moved[:40].any()


def test_ink_pushed_off_the_label_is_reported():
    result = run_filter("brother-ql-1100", black_noise(300), "PageSize=62x29mm OffsetX=-10")
    assert result.returncode == 0 and b"WARNING: The offsets push part of page 1" in result.stderr
