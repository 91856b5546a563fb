"""platen-irda through a real scheduler. Noise and the CRC search run in tests/unit/irda_*."""

import numpy as np
import pytest

from private_cups import wait_until
from support import raster as r
from support.documents import numbered_pdf, page_numbers
from support.paper import cropped_to_ink
from support.programs import only_error, platen

MODEL = "toshiba-b-sp2d"
both_protocols = pytest.mark.parametrize("protocol", ["ircomm", "tec"])


def flags(protocol):
    return ["--irda", protocol, *(["--baud", "115200"] if protocol == "tec" else [])]


@both_protocols
def test_labels_print_dot_for_dot_through_an_adapter_that_echoes(live_queue, protocol, tmp_path):
    pages = [r.noise(384, 60, seed) for seed in range(3)]
    (tmp_path / "job.ras").write_bytes(r.raster(pages, 203))
    queue = live_queue(MODEL, flags=["--irda", protocol], settings=["echo=yes"])
    job = queue.submit(tmp_path / "job.ras")
    printed = [cropped_to_ink(sheet.ink) for sheet in queue.paper()]
    assert len(printed) == 3 and all(map(np.array_equal, printed, pages))
    assert ("crc=kermit" in queue.cups.job_log(job)) == (protocol == "tec")


@both_protocols
def test_a_receipt_of_over_60_kb_prints_dot_for_dot(live_queue, protocol, tmp_path):
    dots = r.noise(384, 1500)
    (tmp_path / "job.ras").write_bytes(r.raster([dots], 203))
    queue = live_queue(MODEL, "PageSize=48mmRoll", flags=flags(protocol), settings=["speed=400"])
    queue.submit(tmp_path / "job.ras")
    [sheet] = queue.paper()
    assert np.array_equal(cropped_to_ink(sheet.ink), dots)


@both_protocols
def test_faults_and_a_broken_beam_reach_the_queue(live_queue, protocol, tmp_path):
    queue = live_queue(MODEL, flags=flags(protocol))
    printer = queue.printer

    def shows(*words):
        wait_until(lambda: all(word in queue.state().lower() for word in words), 60, words)

    printer.control("set paper-out at 2")
    printer.control("set battery-empty at 4")
    queue.submit(numbered_pdf(tmp_path / "job.pdf", 5))
    shows("media-empty-error")
    printer.control("set beam-broken")
    shows("offline", "aim")
    printer.control("clear beam-broken")
    printer.control("clear paper-out")
    shows("com.platen.battery-empty-error")
    printer.control("clear battery-empty")
    assert page_numbers(queue.paper()) == [1, 2, 3, 4, 5]
    assert "offline" not in queue.state()


@pytest.mark.parametrize("uri, words", [
    ("platen-irda://host", "platen-irda:/dev/PORT"),
    ("platen-irda:/dev/null?protocol=obex", "ircomm"),
    ("platen-irda:/dev/no-such-adapter", "/dev/no-such-adapter")])
def test_a_bad_uri_is_named(uri, words):
    assert words in only_error(platen("status", "-m", MODEL, uri))
