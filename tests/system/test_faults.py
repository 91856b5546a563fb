"""Faults, cancels and awkward printers through a real scheduler.

The 2 s limits are checked in simulated time, in tests/unit/delivery. Here the delays are only
recorded, as the properties of a --junitxml report.
"""

import json
import os
import re
import shutil
import time
from pathlib import Path

import numpy as np
import pytest

from private_cups import wait_until
from support import raster as r
from support.documents import numbered_pdf, page_numbers
from support.paper import cropped_to_ink
from support.programs import encode, only_error, platen

# Model, options, page size in mm, and the faults it has.
EVERY_FAULT = ("paper-out", "cover-open", "jam")
PRINTERS = {
    "ql-escp": ("brother-ql-1100", ["PageSize=62x29mm"], (62, 29), EVERY_FAULT),
    "ql-raster": ("brother-ql-1100", ["PageSize=62x29mm", "CommandSet=Raster"], (62, 29),
                  EVERY_FAULT),
    "pocketjet": ("brother-pj-883", ["PageSize=Custom.210x40mm"], (210, 40), ("paper-out",)),
    "pp7mx": ("pinnacle-pp7mx", ["PageSize=Custom.58x30mm", "Cut=Page"], (58, 30), EVERY_FAULT),
    "colorworks": ("epson-cw-c4000", ["PageSize=50x30mm"], (50, 30), EVERY_FAULT),
    "b-sp2d": ("toshiba-b-sp2d", [], (48, 40), EVERY_FAULT),
}
REASONS = {"paper-out": "media-empty-error", "cover-open": "cover-open-error",
           "jam": "media-jam-error"}
every_printer = pytest.mark.parametrize("name", PRINTERS)
every_link = pytest.mark.parametrize("link", ["tcp", "serial", "socket"])


def seconds_until(condition, what):
    start = time.monotonic()
    wait_until(condition, 30, what)
    return round(time.monotonic() - start, 2)


def pages_counted(queue, job):
    """What the driver itself counted, which is the last thing that the scheduler hears."""
    return sum(map(int, re.findall(r"PAGE: \d+ (\d+)", queue.cups.job_log(job))))


@every_link
@every_printer
def test_faults_before_during_and_on_the_last_page(live_queue, name, link, tmp_path,
                                                   record_property):
    model, options, size, faults = PRINTERS[name]
    queue = live_queue(model, *options, link=link)
    printer = queue.printer
    for number, fault in enumerate(faults):
        printer.control(f"set {fault}")
        queue.submit(numbered_pdf(tmp_path / "job.pdf", 3, size, first=3 * number + 1))
        for moment in range(3):
            if moment > 0:
                printer.wait_for_event(f"fault: {fault}", moment)
            record_property("shown", seconds_until(lambda: REASONS[fault] in queue.state(), fault))
            assert "now printing" in queue.state()
            if moment < 2:
                # Page 2 is the second from here; later, page 3 follows the one that failed.
                printer.control(f"set {fault} at 2")
            printer.control(f"clear {fault}")
            if moment == 2:
                record_property("cleared", seconds_until(
                    lambda: REASONS[fault] not in queue.state(), "the fault to clear"))
        queue.cups.wait_for(queue.name)
    assert page_numbers(queue.paper()) == list(range(1, 3 * len(faults) + 1))
    assert not [event for event in printer.events if event.startswith(("refused", "overrun"))]


@every_link
def test_a_page_counts_only_once_it_is_printed(live_queue, link, tmp_path):
    queue = live_queue("brother-ql-1100", "PageSize=62x29mm", link=link)
    queue.printer.control("set paper-out at 2")
    job = queue.submit(numbered_pdf(tmp_path / "job.pdf", 3, (62, 29)))
    seconds_until(lambda: "media-empty" in queue.state(), "paper-out")
    assert pages_counted(queue, job) == 1
    queue.printer.control("clear paper-out")
    assert page_numbers(queue.paper()) == [1, 2, 3]
    assert pages_counted(queue, job) == 3


@every_link
def test_the_wrong_roll_gets_no_page(live_queue, link, tmp_path):
    queue = live_queue("brother-ql-1100", "PageSize=62x29mm", link=link)
    queue.printer.control("load 29x90mm")
    queue.submit(numbered_pdf(tmp_path / "job.pdf", 1, (62, 29)))
    seconds_until(lambda: re.search("29 x 90.*62 x 29.*media-needed", queue.state(), re.DOTALL)
                  or re.search("62 x 29.*29 x 90.*media-needed", queue.state(), re.DOTALL), "rolls")
    assert not queue.printer.sheets
    queue.printer.control("load 62x29mm")
    assert page_numbers(queue.paper()) == [1]
    assert "media-needed" not in queue.state()


@pytest.mark.parametrize("link", ["tcp", "serial"])
@every_printer
def test_the_job_after_a_cancel_prints_clean(live_queue, name, link, tmp_path, record_property):
    model, options, size, _ = PRINTERS[name]
    queue = live_queue(model, *options, link=link, settings=["buffer=2048"])
    queue.printer.control("set paper-out at 2")
    job = queue.submit(numbered_pdf(tmp_path / "long.pdf", 30, size))
    queue.printer.wait_for_event("fault: paper-out")
    queue.cups.run("cancel", job)
    record_property("cancelled", seconds_until(
        lambda: re.search(r"backend/platen-\w+\) exited", queue.cups.job_log(job)), "the cancel"))
    queue.printer.control("clear paper-out")
    queue.submit(numbered_pdf(tmp_path / "next.pdf", 2, size, first=101))
    queue.cups.wait_for(queue.name)
    wait_until(lambda: page_numbers(queue.paper()[-2:]) == [101, 102], 30, "the next job")
    assert len(queue.paper()) < 10


def test_an_unreachable_printer_is_offline_and_prints_when_it_returns(live_queue, tmp_path):
    queue = live_queue("toshiba-b-sp2d")
    queue.printer.control("power off")
    queue.submit(numbered_pdf(tmp_path / "job.pdf", 2))
    seconds_until(lambda: "offline" in queue.state(), "offline")
    queue.printer.control("power on")
    assert page_numbers(queue.paper()) == [1, 2]
    assert "offline" not in queue.state()


@every_link
def test_a_printer_that_never_answers_prints_unconfirmed(live_queue, link, tmp_path):
    queue = live_queue("pinnacle-pp7mx", "PageSize=Custom.58x30mm", "Cut=Page", link=link,
                       settings=["answers=no"])
    job = queue.submit(numbered_pdf(tmp_path / "job.pdf", 2, (58, 30)))
    queue.printer.wait_for_sheets(2)
    assert page_numbers(queue.paper()) == [1, 2]
    assert "unconfirmed" in queue.cups.job_log(job)


@pytest.mark.parametrize("answers", ["yes", "no"])
def test_a_printer_that_drops_unread_data_gets_every_byte(live_queue, answers, tmp_path):
    queue = live_queue("brother-ql-1100", "PageSize=62x29mm", flags=["--drop-unread"],
                       settings=["buffer=2048", f"answers={answers}"])
    queue.submit(numbered_pdf(tmp_path / "job.pdf", 8, (62, 29)))
    queue.printer.wait_for_sheets(8)
    assert page_numbers(queue.paper()) == list(range(1, 9))


@pytest.mark.parametrize("name", [name for name in PRINTERS if name != "b-sp2d"])
def test_a_silent_printer_that_drops_unread_data_may_fall_behind(live_queue, name, tmp_path):
    model, options, size, _ = PRINTERS[name]
    queue = live_queue(model, *options, flags=["--drop-unread"],
                       settings=["buffer=1024", "answers=no", "speed=40"])
    job = queue.submit(numbered_pdf(tmp_path / "job.pdf", 5, size))
    queue.printer.wait_for_sheets(5)
    assert page_numbers(queue.paper()) == [1, 2, 3, 4, 5]
    assert "may have been lost" not in queue.cups.job_log(job)
    assert not [event for event in queue.printer.events if event.startswith("refused")]


def test_a_raw_job_whose_end_is_dropped_says_so(live_queue, tmp_path):
    model, options, _, _ = PRINTERS["pp7mx"]
    queue = live_queue(model, *options, flags=["--drop-unread"],
                       settings=["buffer=1024", "answers=no"])
    queue.printer.control("set paper-out")
    (tmp_path / "job").write_bytes(b"A line of a receipt\n" * 100)
    job = queue.submit(tmp_path / "job", "raw")
    queue.printer.wait_for_event("dropped")
    queue.cups.wait_for(queue.name)
    assert "The end of the job may have been lost" in queue.cups.job_log(job)


def test_200_jobs_arrive_whole_at_a_printer_that_takes_one_connection(live_queue, tmp_path):
    model, options = "brother-ql-1100", "PageSize=62x29mm CommandSet=Raster"
    queue = live_queue(model, *options.split(), flags=["--refuse-second"], settings=["speed=5000"])
    pages = [r.noise(64, 40, seed) for seed in range(200)]
    for dots in pages:
        (tmp_path / "job").write_bytes(encode(model, r.raster([dots], 300), options))
        queue.submit(tmp_path / "job", "raw")
    printed = [cropped_to_ink(sheet.ink) for sheet in queue.paper()]
    assert len(printed) == 200 and all(map(np.array_equal, printed, pages))


def test_200_kb_never_overrun_a_slow_b_sp2d_with_id_1113(live_queue, tmp_path):
    pages = [r.noise(384, 440, seed) for seed in range(10)]
    (tmp_path / "job.ras").write_bytes(r.raster(pages, 203))
    queue = live_queue("toshiba-b-sp2d", "PageSize=48x60mm", link="serial",
                       settings=["printer-id=1113", "buffer=4096", "speed=25"])
    queue.submit(tmp_path / "job.ras")
    printed = [cropped_to_ink(sheet.ink) for sheet in queue.paper()]
    assert len(printed) == 10 and all(map(np.array_equal, printed, pages))
    assert "overrun" not in queue.printer.events


@pytest.mark.skipif(os.geteuid() != 0, reason="Only root can give a port away")
def test_a_port_of_the_group_dialout_is_used_without_root(live_queue, tmp_path):
    queue = live_queue("toshiba-b-sp2d", link="serial")
    shutil.chown(queue.printer.device, group="dialout")
    os.chmod(queue.printer.device, 0o660)
    queue.printer.control("set cover-open")
    job = queue.submit(numbered_pdf(tmp_path / "job.pdf", 1))
    seconds_until(lambda: "cover-open" in queue.state(), "the backend")
    [pid] = re.findall(r"platen-serial \(PID (\d+)", queue.cups.job_log(job))
    uids = re.search(r"Uid:(.*)", Path(f"/proc/{pid}/status").read_text())[1].split()
    assert "0" not in uids
    queue.printer.control("clear cover-open")
    assert page_numbers(queue.paper()) == [1]


def test_supplies_reach_the_queue(live_queue, tmp_path):
    queue = live_queue("epson-cw-c4000", "PageSize=50x30mm")
    queue.submit(numbered_pdf(tmp_path / "job.pdf", 1, (50, 30)))
    queue.cups.wait_for(queue.name)
    attributes = queue.cups.run("lpoptions", "-p", queue.name)
    assert re.search(r"marker-levels=(\d+,){4}\d+", attributes) and "#00FFFF" in attributes


def test_platen_status(live_queue):
    printer = live_queue("toshiba-b-sp2d").printer
    assert platen("status", "-m", printer.model, printer.uri).returncode == 0
    printer.control("set cover-open")
    result = platen("status", "--json", f"{printer.uri}?model={printer.model}")
    assert result.returncode == 3 and "cover-open" in json.dumps(json.loads(result.stdout))
    assert "cover" in platen("status", "-m", printer.model, printer.uri).stdout
    printer.control("power off")
    assert "127.0.0.1" in only_error(platen("status", "-m", printer.model, printer.uri))
