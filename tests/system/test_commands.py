"""Command files and `platen send`, through a real scheduler."""

import re

import numpy as np
import pytest

from private_cups import BUILD
from support.paper import draw
from support.programs import encode, only_error, platen, run_filter

QL, TILL, INKJET, MOBILE = "brother-ql-1100", "pinnacle-pp7mx", "epson-cw-c4000", "toshiba-b-sp2d"
every_link = pytest.mark.parametrize("link", ["tcp", "serial", "socket"])


def send(queue, *words):
    return platen("send", "-p", queue.name, *words, env=queue.cups.environment)


def sent(queue, *words):
    result = send(queue, *words)
    assert result.returncode == 0, result.stderr
    return result.stdout


def command_file(*lines):
    return "\n".join(["#CUPS-COMMAND", *lines, ""]).encode()


def label(model, folder, *options):
    stream = encode(model, command_file("PrintSelfTestPage"), " ".join(options),
                    name="commandtoplaten")
    sheet, = draw(model, stream, folder, options or ["Halftone=Auto"])
    return sheet


def ruler_zero(sheet):
    """Millimetres from the middle of the paper to where the rulers cross."""
    height, width = sheet.ink.shape
    middle = sheet.ink[height * 3 // 10:height * 7 // 10, width * 3 // 10:width * 7 // 10]
    zero = []
    for axis, size in enumerate((width, height)):
        ink = middle.sum(axis=axis)
        line = np.flatnonzero(ink == ink.max()).mean() + 0.5 + size * 3 // 10
        zero.append((line - size / 2) * 25.4 / sheet.dpi[axis])
    return zero


@pytest.mark.parametrize("model", sorted(path.stem for path in (BUILD / "ppd").glob("*.ppd")))
def test_every_declared_command_passes_the_strict_emulator(model, tmp_path):
    ppd = (BUILD / "ppd" / f"{model}.ppd").read_text(errors="replace")
    names = re.search(r'\*cupsCommands: "(.*)"', ppd)[1].split()
    # With no printer to ask, AutoConfigure rightly fails.
    names = [name for name in names if name != "AutoConfigure"]
    stream = encode(model, command_file(*names), name="commandtoplaten")
    printed = [sheet for sheet in draw(model, stream, tmp_path, ["Halftone=Auto"])
               if sheet.ink.any()]
    assert len(printed) == 1


@pytest.mark.parametrize("model, size", [(QL, "62x29mm"), (INKJET, "50x30mm"),
                                         (MOBILE, "Custom.48x40mm")])
def test_the_test_label_shows_the_printable_edge_and_the_offsets(model, size, tmp_path):
    sheet = label(model, tmp_path / "plain", f"PageSize={size}")
    area = sheet.printable
    assert area[0].all() and area[-1].all() and area[:, 0].all() and area[:, -1].all()
    assert ruler_zero(sheet) == pytest.approx([0, 0], abs=0.2)
    moved = label(model, tmp_path / "moved", f"PageSize={size}", "OffsetX=2", "OffsetY=-1.5",
                  "Rotate180=On")
    assert ruler_zero(moved) == pytest.approx([2, -1.5], abs=0.2)


def test_the_test_label_is_short_on_a_roll(tmp_path):
    assert label(TILL, tmp_path).millimetres[1] < 60


@pytest.mark.parametrize("line, words", [("Clean all", "cannot do Clean"),
                                         ("com.platen.OpenDrawr", "did you mean"),
                                         ("com.platen.OpenDrawer 3", "pin 2 or 5")])
def test_a_bad_line_stops_the_whole_file(line, words):
    result = run_filter(TILL, command_file("com.platen.Cut", line), name="commandtoplaten")
    assert words in only_error(result) and result.stdout == b""


@every_link
def test_the_drawer_opens_without_paper(live_queue, link, tmp_path):
    queue = live_queue(TILL, link=link)
    sent(queue, "open-drawer", "--pin", "5")
    (tmp_path / "drawer").write_bytes(command_file("com.platen.OpenDrawer"))
    queue.submit(tmp_path / "drawer")
    queue.printer.wait_for_event("drawer pin 2")
    assert queue.paper() == []
    assert [event for event in queue.printer.events if "drawer" in event] == [
        "drawer pin 5", "drawer pin 2"]


def test_feed_and_cut(live_queue):
    queue = live_queue(TILL)
    sent(queue, "feed")
    sent(queue, "cut", "-o", "CutStyle=Full")
    sheet, = queue.paper()
    assert sheet.cut == "full" and not sheet.ink.any()
    assert sheet.millimetres[1] == pytest.approx(10, abs=0.2)


@pytest.mark.parametrize("model, action, event", [(INKJET, "clean", "action ~J(C"),
                                                  (INKJET, "feed", "action ~PH"),
                                                  (MOBILE, "feed", "feed")])
def test_the_printer_acts(live_queue, model, action, event):
    queue = live_queue(model)
    sent(queue, action)
    queue.printer.wait_for_event(event, timeout=10)
    assert not any(sheet.ink.any() for sheet in queue.paper())


@every_link
def test_status_and_levels_reach_the_queue(live_queue, link):
    queue = live_queue(MOBILE if link == "serial" else INKJET, link=link)
    assert re.search(r"^The printer is ready\.\n.*: \d+%", sent(queue, "levels"))
    queue.printer.control("set cover-open")
    result = send(queue, "status")
    assert result.returncode == 3 and "cover" in result.stdout
    assert "cover-open-error" in queue.state()
    queue.printer.control("clear cover-open")
    sent(queue, "status")
    assert "cover-open" not in queue.state()


@pytest.mark.parametrize("link", ["tcp", "socket"])
def test_configure_takes_the_loaded_roll(live_queue, link):
    queue = live_queue(QL, "PageSize=62x100mm", link=link)
    queue.printer.control("load 62x29mm")
    assert "now 62x29mm" in sent(queue, "configure")
    ppd = queue.cups.folder / "etc/ppd" / f"{queue.name}.ppd"
    assert "*DefaultPageSize: 62x29mm" in ppd.read_text()
    sent(queue, "test-page")
    sheet, = queue.paper()
    assert sheet.millimetres == pytest.approx((62, 29), abs=0.5)
    queue.printer.control("set paper-out")
    assert "Cannot tell which paper" in only_error(send(queue, "configure"))
    assert "enabled" in queue.state() and not queue.cups.is_busy(queue.name)


def test_a_drawer_that_has_to_wait_does_not_open_later(live_queue):
    queue = live_queue(TILL)
    queue.printer.control("set cover-open")
    assert "was cancelled" in only_error(send(queue, "open-drawer", "--wait", "1"))
    queue.printer.control("clear cover-open")
    sent(queue, "status")
    assert not any("drawer" in event for event in queue.printer.events)


def test_mistakes_are_named_and_make_no_job(file_queue):
    queue = file_queue(QL)
    assert "did you mean open-drawer" in only_error(send(queue, "open-drawr"))
    assert "it takes status, test-page, configure" in only_error(send(queue, "cut"))
    assert "did you mean OffsetX" in only_error(send(queue, "test-page", "-o", "OfsetX=1"))
    assert "did you mean" in only_error(
        platen("send", "-p", queue.name.replace("file", "fle"), "feed", env=queue.cups.environment))
    assert queue.cups.run("lpstat", "-W", "all", "-o", queue.name) == ""
