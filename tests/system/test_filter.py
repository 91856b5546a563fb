"""rastertoplaten by itself: what it reads, what it refuses, and how it stops."""

import os
import select
import signal
import subprocess

import numpy as np
import pytest

from support import raster as r
from support.paper import cropped_to_ink, draw
from support.programs import encode, filter_command, only_error, queue_environment, run_filter

QL = "brother-ql-1100"
LABEL = "PageSize=62x29mm"
DOTS = r.noise(601, 203)


def ql_dots(data, folder, options=LABEL):
    return [cropped_to_ink(sheet.ink) for sheet in draw(QL, encode(QL, data, options), folder)]


@pytest.mark.parametrize("kind, bits, space", [
    *((kind, bits, space) for kind in ("v1", "v2", "v3", "v3-little-endian") for bits, space in (
        (1, r.WHITE_IS_ZERO), (1, r.BLACK_IS_ZERO), (8, r.WHITE_IS_ZERO), (8, r.BLACK_IS_ZERO),
        (24, r.RGB))),
    ("pwg", 1, r.WHITE_IS_ZERO), ("pwg", 8, r.SGRAY), ("pwg", 24, r.SRGB),
    ("apple", 8, r.SGRAY), ("apple", 24, r.SRGB)])
def test_every_raster_format_prints_dot_for_dot(kind, bits, space, tmp_path):
    pages = [DOTS, DOTS[::-1]]
    printed = ql_dots(r.raster(pages, 300, kind, bits, space), tmp_path)
    assert len(printed) == 2 and all(map(np.array_equal, printed, pages))


@pytest.mark.parametrize("dpi", [72, 150, 203, 360, 1200])
def test_any_resolution_keeps_the_size(dpi, tmp_path):
    [printed] = ql_dots(r.raster([np.ones((dpi // 2, dpi), bool)], dpi, bits=8), tmp_path)
    assert printed.all() and printed.shape == pytest.approx((dpi // 2 * 300 / dpi, 300), abs=1)


def grey_page(level):
    return b"RaS3" + r.header(600, 200, 300, 8, r.BLACK_IS_ZERO) + bytes([level]) * 600 * 200


def coverage(level, options, folder):
    [sheet] = draw(QL, encode(QL, grey_page(level), f"{LABEL} {options}"), folder)
    return sheet.ink.sum() / (600 * 200)


def test_density_shifts_the_halftone(tmp_path):
    shares = [coverage(128, f"Density={step}", tmp_path) for step in range(-3, 4)]
    assert shares == sorted(set(shares)) and 0.1 < shares[0] and shares[-1] < 0.9


def test_halftone_choices(tmp_path):
    assert coverage(100, "Halftone=Threshold", tmp_path) == 1
    assert coverage(160, "Halftone=Threshold", tmp_path) == 0
    assert 0.2 < coverage(160, "Halftone=Auto", tmp_path) < 0.45
    assert 0.2 < coverage(160, "Halftone=Photo", tmp_path) < 0.45


@pytest.mark.parametrize("choice, expected", [("RGB", (255, 0, 0)), ("Gray", (77, 77, 77))])
def test_colour_model(choice, expected, tmp_path):
    red = b"RaS3" + r.header(300, 300, 600, 24, r.RGB) + bytes([255, 0, 0]) * 300 * 300
    stream = encode("epson-cw-c4000", red, f"PageSize=2x2in ColorModel={choice}")
    [sheet] = draw("epson-cw-c4000", stream, tmp_path)
    assert sheet.image.convert("RGB").getpixel((100, 100)) == expected


@pytest.mark.parametrize("collate, order", [("True", [0, 1] * 3), ("False", [0] * 3 + [1] * 3)])
def test_a_raster_file_is_copied_here(collate, order, tmp_path):
    pages = [DOTS, DOTS[::-1]]
    (tmp_path / "job").write_bytes(r.raster(pages, 300))
    stream = encode(QL, b"", f"{LABEL} Collate={collate}", copies=3, file=tmp_path / "job")
    printed = [cropped_to_ink(sheet.ink) for sheet in draw(QL, stream, tmp_path / "paper")]
    assert [int(np.array_equal(dots, pages[1])) for dots in printed] == order


GOOD = r.raster([DOTS], 300)


@pytest.mark.parametrize("data, options, words", [
    (b"", "", "empty"),
    (b"%PDF-1.4 and more", "", "not a CUPS, PWG or Apple raster"),
    (b"RaS3", "", "no pages"),
    (GOOD[:900], "", "truncated in the header of page 1"),
    (GOOD[:4 + 1796 + 7 * ((DOTS.shape[1] + 7) // 8) + 1], "", "page 1 ends after 7 of its"),
    (GOOD[:-100], "", "truncated: page 1"),
    (r.raster([DOTS], 300, "v2")[:-3000], "", "truncated: page 1"),
    (b"RaS3" + r.header(100000, 10, 300, 1, 3), "", "impossible size"),
    (b"RaS3" + r.header(100, 10, 0, 1, 3), "", "impossible resolution"),
    (b"RaS3" + r.header(100, 10, 300, 32, 6), "", "colour space 6"),
    (r.raster([r.noise(3000, 50)], 300), "", "cannot print on 254 x"),
    (GOOD, "Cut=Sometimes", 'Cut cannot be "Sometimes"'),
    (GOOD, "PageSize=62x28mm", "did you mean"),
    (GOOD, "PageSize=Custom.500x40mm", "cannot print on 500 x 40 mm"),
    (GOOD, "CommandSet=ESCP PrintQuality=Quality", "cannot combine"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_bad_input_gives_one_error_and_no_output(data, options, words):
    result = run_filter(QL, data, options)
    assert words in only_error(result)
    assert result.stdout == b""


def test_pages_before_damage_are_printed_and_cut(tmp_path):
    result = run_filter(QL, r.raster([DOTS, DOTS], 300)[:-100], LABEL + " Cut=Job")
    assert "page 2" in only_error(result)
    assert [sheet.cut for sheet in draw(QL, result.stdout, tmp_path)] == ["full"]


@pytest.mark.parametrize("model, dpi, options", [
    (QL, 300, "CommandSet=ESCP"), (QL, 300, "CommandSet=Raster"),
    ("brother-pj-883", 300, "PageSize=Custom.210x90mm"), ("pinnacle-pp7mx", 203, "Cut=Page"),
    ("epson-cw-c4000", 300, "PageSize=2x3in"), ("toshiba-b-sp2d", 203, "PageSize=48x100mm")])
def test_the_job_after_a_sigterm_prints_clean(model, dpi, options, tmp_path):
    (tmp_path / "job").write_bytes(r.raster([r.noise(384, 700, n) for n in range(30)], dpi))
    with subprocess.Popen(filter_command(options, file=tmp_path / "job"), stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE, env=queue_environment(model)) as process:
        cancelled = process.stdout.read(50000)
        process.send_signal(signal.SIGTERM)
        cancelled += process.stdout.read()
        assert process.wait() == 0 and b"ERROR" not in process.stderr.read()
    following = encode(model, r.raster([r.noise(300, 400, 99)], dpi), options)
    [alone] = draw(model, following, tmp_path / "alone")
    sheets = draw(model, cancelled + following, tmp_path / "after")
    assert len(sheets) < 30 and np.array_equal(sheets[-1].ink, alone.ink)


@pytest.mark.parametrize("model, dpi, options, page_end", [
    (QL, 300, LABEL, b"\x0c"), ("brother-pj-883", 300, "CommandSet=Raster", b"\x1b~\x0c"),
    ("pinnacle-pp7mx", 203, "Cut=Page", b"\x1dVB\x00"),
    ("epson-cw-c4000", 300, "PageSize=2x2in Cut=Page", b"^XZ"),
    ("toshiba-b-sp2d", 203, "", b"\x1bXS;")])
def test_page_1_leaves_before_page_2_is_read(model, dpi, options, page_end):
    page = r.raster([np.ones((100, 300), bool)], dpi, bits=8)
    with subprocess.Popen(filter_command(options), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, env=queue_environment(model)) as process:
        process.stdin.write(page)
        process.stdin.flush()
        sent = b""
        while page_end not in sent[-40:]:
            assert select.select([process.stdout], [], [], 20)[0], sent[-40:]
            sent += os.read(process.stdout.fileno(), 1 << 20)
        process.communicate(page[4:])
        assert process.returncode == 0
