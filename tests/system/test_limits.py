"""Each limit of docs/limits.md: what is below it prints, and what is past it is refused."""

import io
import os
import pty
import select
import struct
import threading
import tty
import zlib

import pytest
from PIL import Image

from families import FAMILIES
from private_cups import PLATEN
from support import raster as r
from support.confined import (MB, backend_command, confined_filter, endless, is_sanitized,
                              mock_printer, run_confined)
from support.documents import bare_pdf
from support.programs import only_error, platen, queue_environment

QL, TILL, COLOUR = "brother-ql-1100", "pinnacle-pp7mx", "epson-cw-c4000"
MODELS = [family.model for family in FAMILIES]


def assert_refused(result, words):
    assert words in only_error(result)
    assert len(result.stderr.splitlines()) == 1 and not result.stdout


def flat_page(width, height, dpi, bits=8, level=0, **more):
    """A compressed page of one tone: a few bytes, whatever its size."""
    pixel = bytes([level]) * max(1, bits // 8)
    units = width if bits > 1 else (width + 7) // 8
    row = b"".join(bytes([min(left, 128) - 1]) + pixel for left in range(units, 0, -128))
    header = r.header(width, height, dpi, bits, r.RGB if bits == 24 else r.BLACK_IS_ZERO, **more)
    return header + b"".join(bytes([min(left, 256) - 1]) + row for left in range(height, 0, -256))


def page_count(result):
    assert result.returncode == 0, result.stderr
    return sum(int(line.split()[2]) for line in result.stderr.splitlines()
               if line.startswith(b"PAGE:"))


@pytest.mark.parametrize("model, page, count, options", [
    (TILL, flat_page(576, 79900, 203, 1), 1, "PageSize=Custom.80x10000mm"),
    (QL, flat_page(600, 200, 300, 1), 1000, "PageSize=62x29mm"),
    ("epson-cw-c6500a", flat_page(2503, 7200, 300, 24, 99), 1, "PageSize=Custom.211.9x609.6mm"),
], ids=["10 m receipt", "1000 labels", "largest photo"])
def test_the_largest_real_jobs_print(model, page, count, options):
    result = confined_filter("rastertoplaten", model, b"RaS2" + page * count, options)
    assert page_count(result) == count


@pytest.mark.parametrize("header, words", [
    (r.header(32769, 1, 300, 1, 3), "the limit is 32768 x 1000000"),
    (r.header(1, 1000001, 300, 1, 3), "the limit is 32768 x 1000000"),
    (r.header(32768, 1000000, 300, 24, 1, paper=(176, 82)), "1000 million in all"),
    (r.header(100, 100, 4801, 1, 3), "the limit is 4800"),
    (r.header(100, 100, 300, 1, 3, copies=10000), "the limit is 9999"),
    (r.header(32768, 30000, 1, 8, 3), "it takes paper"),
    (r.header(3000, 9000, 300, 8, 3, paper=(2**32 - 1, 2**32 - 1)), "it takes paper"),
], ids=lambda value: value if isinstance(value, str) else "")
def test_a_raster_past_a_limit_is_refused_at_its_header(header, words):
    assert_refused(confined_filter("rastertoplaten", QL, b"RaS2" + header), words)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("width, height, dpi", [
    (1, 1, 1), (32768, 40, 1), (9, 1000000, 1), (32768, 40, 4800), (1, 1000000, 4800)])
def test_an_absurd_raster_on_real_paper_is_scaled(model, width, height, dpi):
    paper = {QL: (176, 82), "brother-pj-883": (595, 144), TILL: (226, 113)}.get(model, (136, 113))
    data = b"RaS2" + flat_page(width, height, dpi, paper=paper)
    assert page_count(confined_filter("rastertoplaten", model, data)) == 1


@pytest.mark.parametrize("name", ["rastertoplaten", "texttoplaten", "commandtoplaten",
                                  "pdftoplaten", "platentopdf", "imagetoplaten"])
def test_too_many_copies(name):
    assert_refused(confined_filter(name, QL, b"x", copies=10000), "1 to 9999")


@pytest.mark.parametrize("name, megabytes", [
    ("texttoplaten", 128), ("commandtoplaten", 1), ("pdftoplaten", 256), ("platentopdf", 256),
    ("imagetoplaten", 256)])
def test_a_file_past_its_limit(name, megabytes, tmp_path):
    with open(tmp_path / "sparse", "wb+") as file:
        file.truncate(megabytes * MB + 1)
        assert_refused(confined_filter(name, QL, file), f"larger than {megabytes} MB")


def test_input_without_end():
    with endless(b"%PDF", b"x") as pipe:
        assert_refused(confined_filter("pdftoplaten", QL, pipe), "larger than 256 MB")
    with endless(b"^XA", b"x") as pipe:
        assert_refused(run_confined([PLATEN, "decode", "-m", COLOUR, "-"], pipe),
                       "larger than 256 MB")


@pytest.mark.parametrize("name, data, words", [
    ("texttoplaten", b"word " * MB, "larger than 4 MB"),
    ("texttoplaten", b"a\f" * 2 * MB, "more than 20000 pages"),
    ("texttoplaten", b"\n" * (4 * MB - 1) + b"a", None),
    ("commandtoplaten", b"ReportStatus\n" * 101, "more than 100 commands"),
], ids=["size", "pages", "blank lines", "commands"])
def test_text_and_command_files(name, data, words):
    result = confined_filter(name, QL, data, "PageSize=62x29mm")
    if words:
        assert_refused(result, words)
    else:
        assert page_count(result) == 2


def saved(kind):
    file = io.BytesIO()
    Image.new("L", (8, 8)).save(file, kind)
    return bytearray(file.getvalue())


def test_a_picture_past_the_limit():
    png, jpeg = saved("PNG"), saved("JPEG")
    struct.pack_into(">2I", png, 16, 9000, 9000)
    struct.pack_into(">I", png, 29, zlib.crc32(png[12:29]))
    struct.pack_into(">2H", jpeg, jpeg.index(b"\xFF\xC0") + 5, 9000, 9000)
    for picture in bytes(png), bytes(jpeg):
        assert_refused(confined_filter("imagetoplaten", QL, picture), "the limit is 80 million")
        assert confined_filter("imagetoplaten", QL, picture, "Fit=None").stdout == picture


def test_a_picture_of_a_million_rows_is_fitted():
    file = io.BytesIO()
    Image.new("1", (1, 1000000)).save(file, "PNG")
    result = confined_filter("imagetoplaten", QL, file.getvalue())
    assert result.returncode == 0 and Image.open(io.BytesIO(result.stdout)).height < 20000


@pytest.mark.parametrize("pages, side, words", [
    (20001, 100, "more than 20000 pages"), (1, 300000, "longer than 100 m")])
def test_a_pdf_past_a_limit(pages, side, words):
    pdf = bare_pdf(pages=pages, side=side)
    assert_refused(confined_filter("pdftoplaten", QL, pdf), words)
    assert confined_filter("pdftoplaten", QL, pdf, "Fit=None").stdout == pdf


def test_the_largest_pdf_page_is_fitted():
    result = confined_filter("pdftoplaten", QL, bare_pdf(b"0 0 280000 280000 re f", side=280000))
    assert result.returncode == 0 and b"Shrunk" in result.stderr


def test_a_pdf_that_draws_for_ever_ends_with_its_processor_time():
    """Forms that each draw the next one ten times. `ulimit -t` stands in for the 60 s."""
    forms = [b"<</Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</X %d 0 R>>>>/Length 60>>\n"
             b"stream\n%s\nendstream" % (number + 1, b"/X Do " * 10) for number in range(4, 20)]
    pdf = bare_pdf(b"/X Do", [*forms, b"<</Subtype/Form/BBox[0 0 9 9]/Length 1>>\nstream\n \n"
                                      b"endstream"])
    assert_refused(confined_filter("pdftoplaten", QL, pdf, seconds=1), "60 s a page")


@pytest.mark.parametrize("model, start, piece, words", [
    (COLOUR, b"~DYR:A,B,P,999999999,,", b"x", "7E 44 59 52 3A 41 is longer than 256 MB"),
    (TILL, b"", b"\r", "more than 2000000 commands"),
    (COLOUR, b"^XA", b"^GFB,99999,99999,9," + bytes(99999), "more than 256 MB"),
], ids=["command", "commands", "page"])
def test_a_raw_job_without_end_is_cancelled(model, start, piece, words):
    with mock_printer() as (uri, _), endless(start, piece) as pipe:
        result = run_confined(backend_command(uri), pipe,
                              env={**queue_environment(model), "DEVICE_URI": uri})
    assert words in only_error(result) and result.returncode == 5


def test_a_backend_takes_a_photo_of_100_mb():
    job = b"~DYR:A,B,P,%d,," % (100 * MB) + bytes(100 * MB) + b"^XA^IMR:A.PNG^FS^XZ"
    with mock_printer() as (uri, _):
        result = run_confined(backend_command(uri), job,
                              env={**queue_environment(COLOUR), "DEVICE_URI": uri})
    assert page_count(result) == 1


def test_a_job_too_large_for_the_memory_does_not_stop_the_queue():
    if is_sanitized():
        pytest.skip("the memory is not confined")
    download = b"~DYR:A,B,P,%d,," % (200 * MB) + bytes(200 * MB)
    with mock_printer() as (uri, _), endless(download, b"~DYR:A,B,P,999999999,,") as pipe:
        result = run_confined(backend_command(uri), pipe,
                              env={**queue_environment(COLOUR), "DEVICE_URI": uri})
    assert "more memory" in only_error(result) and result.returncode == 5


@pytest.mark.parametrize("model", MODELS)
def test_a_printer_that_talks_without_end_gets_its_job(model):
    with mock_printer(b"\x02" + b"A" * 60000) as (uri, received):
        result = run_confined(backend_command(uri), b"the job\n\0",
                              env={**queue_environment(model), "DEVICE_URI": uri})
    assert result.returncode == 0 and b"the job" in received, result.stderr


def test_status_gives_up_on_a_printer_that_talks_without_end():
    with mock_printer(b"\x02" + b"A" * 60000) as (uri, _):
        assert "does not answer" in only_error(platen("status", "-m", COLOUR, uri))


def test_talk_on_a_serial_line_does_not_hold_up_the_job():
    printer, port = pty.openpty()
    tty.setraw(port)
    os.set_blocking(printer, False)
    received, ended = bytearray(), threading.Event()

    def talk():
        while not ended.is_set():
            readable, writable, _ = select.select([printer], [printer], [], 0.1)
            if readable:
                received.extend(os.read(printer, 4096))
            if writable:
                os.write(printer, b"A" * 4096)

    talker = threading.Thread(target=talk)
    talker.start()
    uri = f"platen-serial:{os.ttyname(port)}?baud=115200&flow=soft"
    try:
        result = run_confined(backend_command(uri), b"x" * 2000 + b"end", env={"DEVICE_URI": uri})
    finally:
        ended.set()
        talker.join()
        os.close(printer)
        os.close(port)
    assert result.returncode == 0 and received.count(b"x") > 1900
