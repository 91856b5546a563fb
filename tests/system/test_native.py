"""Jobs that are already in a printer's language, sent without -o raw."""

import functools
import itertools
import os
import random
import subprocess

import pytest

from private_cups import BUILD, SAMPLES, wait_until

QL, PJ, RECEIPT = "brother-ql-1110nwb", "brother-pj-883", "pinnacle-pp7mx"
COLOUR, MOBILE = "epson-cw-c4000", "toshiba-b-sp2d"
MODELS = [QL, PJ, RECEIPT, COLOUR, MOBILE]

BRACED = b"{D0430,0480,0400|}\r\n{C|}\r\n{LC;0010,0010,0200,0200,1,2|}\r\n" \
         b"{XS;I,0001,0002C1000|}\r\n"
ESCP = b"\x1bia0\x1b@Hello\r\n\x0c"
WRITTEN_BY_OTHERS = [
    (COLOUR, b"^XA\r\n^FO50,50^A0N,40,40^FDHello there^FS\r\n^XZ\r\n"),
    (COLOUR, b"\x10CT~~CD,~CC^~CT~\n^XA~TA000~JSN^LT0^PR4,4~SD15^XZ\n^XA^FO9,9^GB9,9,9^FS^XZ"),
    (COLOUR, b"~JC\n"),
    (MOBILE, BRACED),
    (RECEIPT, b"Thank you\n\n\x1dV\x00"),
    (RECEIPT, b"\x1bt\x00\x1bE\x01TOTAL\x1bE\x00\n\x1bG\x01 9.50\n\x1bd\x06\x1dV\x00"),
    (QL, ESCP),
    (PJ, ESCP),
]


def run_filter(model, data, options=""):
    return subprocess.run([BUILD / "filters/texttoplaten", "1", "user", "title", "1", options],
                          input=data, capture_output=True,
                          env={**os.environ, "PPD": str(BUILD / "ppd" / f"{model}.ppd")})


@functools.cache
def own_stream(model, options=""):
    result = run_filter(model, b"Hello\n", options)
    assert result.returncode == 0, result.stderr
    return result.stdout


def lpr(queue, data, *flags):
    subprocess.run(["lpr", "-P", queue.name, *flags], env=queue.cups.environment, check=True,
                   input=data)
    queue.cups.wait_for(queue.name)


@pytest.mark.parametrize("model, job", WRITTEN_BY_OTHERS)
def test_a_job_passes_unchanged_with_copies(file_queue, model, job):
    queue = file_queue(model)
    lpr(queue, job, "-#", "2")
    assert queue.stream.read_bytes() == job * 2


def test_a_declared_job_is_checked_although_cups_would_take_it_for_raw(file_queue):
    job, declared = b"\x1b@Thank you\n\x1dV\x00", "document-format=application/vnd.platen-native"
    queue = file_queue(RECEIPT)
    lpr(queue, job, "-#", "2", "-o", declared)
    assert queue.stream.read_bytes() == job * 2
    with pytest.raises(RuntimeError, match="The file is in "):
        lpr(file_queue(COLOUR), job, "-o", declared)


def test_other_drivers_do_not_take_the_declared_type(cups):
    cups.run("lpadmin", "-p", "other", "-E", "-v", "file:/dev/null",
             "-m", "drv:///sample.drv/zebra.ppd")
    with pytest.raises(RuntimeError, match="Unsupported document-format"):
        cups.submit("other", SAMPLES / "order.txt",
                    ["document-format=application/vnd.platen-native"])
    cups.run("lpadmin", "-x", "other")


@pytest.mark.parametrize("model, options", [(model, "") for model in MODELS] +
                         [(QL, "CommandSet=Raster"), (PJ, "CommandSet=Raster")])
def test_a_stream_passes_on_its_own_family_alone(model, options):
    stream = own_stream(model, options)
    for other in MODELS:
        result = run_filter(other, stream)
        if other == model:
            assert result.stdout == stream
        else:
            assert (result.returncode, result.stdout) == (1, b""), other
            assert result.stderr.startswith(b"ERROR: The file is in "), other


def test_another_familys_job_is_never_sent():
    for (_, job), other in itertools.product(WRITTEN_BY_OTHERS, MODELS):
        if (other, job) not in WRITTEN_BY_OTHERS:
            assert job not in run_filter(other, job).stdout, (other, job)


def test_zpl_on_another_queue_names_the_cause(file_queue):
    with pytest.raises(RuntimeError, match="is in ESC/Label or ZPL, but the PP7MX takes ESC/POS"):
        lpr(file_queue(RECEIPT), WRITTEN_BY_OTHERS[0][1])


@pytest.mark.parametrize("text", [
    b"Labels begin with ^XA and end with ^XZ.\n", b"^XA begins a label, ^FD fills it, then ^XZ\n",
    b"Try this:\n^XA^FO9,9^FDx^FS^XZ\n", b"^XA^FO9,9^FDx^FS^XZ\nis the shortest label.\n", b"^XA\n",
    b"~DG stores a graphic\n", b"~~~~~~~~\n", b"^_^\n", b'{"C": 1}\n', b"Send {C|} to clear.\n",
    b"\x1b[1mbold\x1b[0m\n", b"one\ttwo\r\n\x0c"])
def test_text_that_mentions_commands_is_text(text):
    for model in MODELS:
        result = run_filter(model, text)
        assert (result.returncode, result.stderr.count(b"WARNING")) == (0, 0), result.stderr
        assert result.stdout == run_filter(model, text.decode().encode("utf-16")).stdout


@pytest.mark.parametrize("model", MODELS)
def test_other_binary_files_are_refused(model):
    for seed in range(5):
        result = run_filter(model, random.Random(seed).randbytes(3000))
        assert (result.returncode, result.stdout) == (1, b"")
        assert b"ERROR: The file is not text" in result.stderr


@pytest.mark.parametrize("link", ["tcp", "socket"])
def test_a_native_job_is_watched(live_queue, link, tmp_path):
    (tmp_path / "job.zpl").write_bytes(own_stream(COLOUR))
    queue = live_queue(COLOUR, link=link)
    queue.printer.control("set paper-out")
    queue.submit(tmp_path / "job.zpl", copies=2)
    wait_until(lambda: "media-empty" in queue.state(), 30, "the fault to show")
    queue.printer.control("clear paper-out")
    assert len(queue.paper()) == 2


@pytest.mark.parametrize("link", ["tcp", "socket"])
def test_only_text_waits_for_the_queues_roll(live_queue, link, tmp_path):
    """CUPS types the ESC/P as text here, and the UTF-16 as unknown data."""
    (tmp_path / "native.txt").write_bytes(own_stream(QL, "PageSize=29x90mm").lstrip(b"\0"))
    (tmp_path / "note").write_text("Hello", encoding="utf-16")
    queue = live_queue(QL, "PageSize=62x29mm", link=link)
    queue.printer.control("load 29x90mm")
    queue.submit(tmp_path / "native.txt")
    queue.submit(tmp_path / "native.txt", "document-format=application/vnd.platen-native")
    assert len(queue.paper()) == 2
    queue.submit(tmp_path / "note")
    wait_until(lambda: "media-needed" in queue.state(), 30, "the wrong roll to show")
    queue.printer.control("load 62x29mm")
    assert len(queue.paper()) == 3
    assert not list((queue.cups.folder / "spool/tmp").glob("platen-native-*"))
