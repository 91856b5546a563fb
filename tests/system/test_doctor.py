"""`platen doctor` against queues that are sound, and broken in one way each."""

import os
import re
import shlex
import signal

import pytest

from private_cups import BUILD, SAMPLES, PrivateCups, wait_until
from support.programs import platen

QL, TILL = "brother-ql-1100", "pinnacle-pp7mx"


def doctor(cups, *words):
    return platen("doctor", *words,
                  env={**cups.environment, "CUPS_SERVERBIN": str(cups.folder / "bin")})


def finding(result, verdict, topic):
    """Its text and its cure."""
    found = re.search(rf"^{verdict} +{topic} +(.*(\n +.*)?)", result.stdout, re.MULTILINE)
    assert found, result.stdout + result.stderr
    return found[1]


def follow(cups, advice):
    """Runs the command that ends a cure."""
    words = shlex.split(advice.rpartition(": ")[2].removeprefix("sudo "))
    cups.run(BUILD / "cli/platen" if words[0] == "platen" else words[0], *words[1:])


@pytest.mark.parametrize("link", ["tcp", "serial", "socket"])
def test_a_sound_queue_and_then_an_open_cover(live_queue, cups, link):
    queue = live_queue(TILL, link=link)
    result = doctor(cups, queue.name)
    assert result.returncode == 0, result.stdout
    assert re.findall(r"^ok +(\S+)", result.stdout, re.MULTILINE) == [
        "scheduler", "queue", "jobs", "PPD", "filters", "backend", "renderer",
        *(["device"] if link == "serial" else []), "link", "printer"]
    queue.printer.control("set cover-open")
    result = doctor(cups, queue.name)
    assert result.returncode == 3 and "cover" in finding(result, "FAULT", "printer")
    assert queue.paper() == []


def test_the_wrong_roll(live_queue, cups):
    queue = live_queue(QL, "PageSize=62x100mm")
    queue.printer.control("load 62x29mm")
    result = doctor(cups, queue.name)
    assert result.returncode == 3
    follow(cups, finding(result, "FAULT", "stock"))
    assert "62x29mm" in finding(doctor(cups, queue.name), "ok", "stock")


@pytest.mark.parametrize("link", ["tcp", "socket"])
def test_a_printer_that_is_off_leaves_no_job(live_queue, cups, link):
    queue = live_queue(TILL, link=link)
    queue.printer.control("power off")
    result = doctor(cups, "--wait", "2", queue.name)
    assert result.returncode == 3 and "127.0.0.1" in finding(result, "FAULT", "link")
    assert not cups.is_busy(queue.name) and "enabled" in queue.state()


def test_a_printer_that_never_answers_is_no_fault(live_queue, cups):
    result = doctor(cups, live_queue(TILL, settings=["answers=no"]).name)
    assert result.returncode == 0 and "test-page" in finding(result, "WARNING", "link")


def test_a_running_job_is_left_alone(live_queue, cups):
    queue = live_queue(TILL)
    queue.printer.control("set paper-out")
    queue.submit(SAMPLES / "order.txt")
    wait_until(lambda: "media-empty" in queue.state(), 30, "the fault")
    result = doctor(cups, queue.name)
    assert result.returncode == 3 and "media-empty" in finding(result, "FAULT", "printer")
    assert len(cups.run("lpstat", "-W", "all", "-o", queue.name).splitlines()) == 1
    queue.printer.control("clear paper-out")
    assert len(queue.paper()) == 1


@pytest.mark.parametrize("command", ["cupsdisable", "cupsreject"])
def test_a_closed_queue(live_queue, cups, command):
    queue = live_queue(TILL)
    cups.run(command, queue.name)
    result = doctor(cups, queue.name)
    assert result.returncode == 1
    follow(cups, finding(result, "FAULT", "queue"))
    assert doctor(cups, queue.name).returncode == 0


def test_stuck_jobs(live_queue, cups):
    queue = live_queue(TILL)
    queue.submit(SAMPLES / "order.txt", "Cut=Sideways")
    wait_until(lambda: cups.failure(queue.name), 30, "the job to fail")
    advice = finding(doctor(cups, queue.name), "WARNING", "jobs")
    assert "Sideways" in advice
    follow(cups, advice)
    queue.submit(SAMPLES / "order.txt", "job-hold-until=indefinite")
    assert "-H resume" in finding(doctor(cups, queue.name), "WARNING", "jobs")


@pytest.mark.parametrize("pattern, replacement, verdict, words", [
    (r'FileVersion: ".*"', 'FileVersion: "0.0.1"', "WARNING", "from Platen 0.0.1"),
    (r"\*cupsCommands.*\n", "", "WARNING", "lacks ReportStatus"),
    (r"\*PlatenModel.*\n", "", "FAULT", "not Platen")])
def test_an_old_or_foreign_ppd(live_queue, cups, tmp_path, pattern, replacement, verdict, words):
    queue = live_queue(TILL)
    ppd = tmp_path / "other.ppd"
    ppd.write_text(re.sub(pattern, replacement, (BUILD / "ppd" / f"{TILL}.ppd").read_text()))
    cups.run("lpadmin", "-p", queue.name, "-P", ppd, "-o", "CutStyle=Full")
    advice = finding(doctor(cups, queue.name), verdict, "PPD")
    assert words in advice
    if verdict == "WARNING":
        follow(cups, advice)
        finding(doctor(cups, queue.name), "ok", "PPD")
        assert "*DefaultCutStyle: Full" in (cups.folder / f"etc/ppd/{queue.name}.ppd").read_text()


def test_a_bad_uri_does_not_stop_the_queue(cups):
    cups.add_queue("typo", TILL, "platen-tcp://127.0.0.1:9/?snpm=false")
    result = doctor(cups, "typo")
    assert result.returncode == 1 and "snpm" in finding(result, "FAULT", "link")
    assert "enabled" in cups.run("lpstat", "-p", "typo")


def test_broken_files(tmp_path):
    with PrivateCups(renderer="poppler") as cups:
        cups.add_queue("till", TILL, f"platen-serial:{tmp_path}/unplugged")
        result = doctor(cups, "till")
        assert result.returncode == 3 and "unplugged" in finding(result, "FAULT", "device")
        (cups.folder / "bin/filter/rastertoplaten").chmod(0o777)
        (cups.folder / "bin/backend/platen-serial").rename(cups.folder / "away")
        result = doctor(cups, "till")
        assert result.returncode == 1 and "missing" in finding(result, "FAULT", "backend")
        follow(cups, finding(result, "FAULT", "filters"))
        finding(doctor(cups, "till"), "ok", "filters")

        (cups.folder / "away").rename(cups.folder / "bin/backend/platen-serial")
        (cups.folder / "bin/filter/pdftoraster").unlink()
        (cups.folder / "bin/filter/gstopdf").unlink()
        cups.process.send_signal(signal.SIGHUP)
        wait_until(lambda: "FAULT    renderer" in doctor(cups, "till").stdout, 20, "the reload")


def test_no_scheduler_and_no_queue(cups, file_queue, tmp_path):
    result = platen("doctor", "labels", env={**os.environ, "CUPS_SERVER": f"{tmp_path}/none"})
    assert result.returncode == 1 and f"{tmp_path}/none" in finding(result, "FAULT", "scheduler")
    result = doctor(cups, file_queue(QL).name.replace("file", "fle"))
    assert result.returncode == 1 and "did you mean" in finding(result, "FAULT", "queue")


def test_a_port_that_is_closed_to_the_backend(live_queue, cups):
    queue = live_queue(TILL, link="serial")
    os.chmod(queue.printer.device, 0)
    result = doctor(cups, queue.name)
    assert result.returncode == 1 and "chgrp" in finding(result, "FAULT", "device")
    assert "enabled" in queue.state()


def test_the_default_queue(live_queue, cups):
    queue = live_queue(TILL)
    environment = {**cups.environment, "CUPS_SERVERBIN": str(cups.folder / "bin"),
                   "LPDEST": queue.name}
    result = platen("doctor", env=environment)
    assert result.returncode == 0 and queue.name in finding(result, "ok", "queue")
    assert platen("send", "status", env=environment).stdout == "The printer is ready.\n"
