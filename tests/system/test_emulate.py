"""`platen emulate`, reached through plain sockets and terminals."""

import os
import select
import signal
import socket
import subprocess

import pytest

from private_cups import PLATEN, SAMPLES
from support.paper import Sheet, draw
from support.programs import only_error, platen
from virtual_printer import VirtualPrinter

PP7MX = "pinnacle-pp7mx"
BAND = b"\x1b*\x21\x40\x00" + b"\xff" * 192 + b"\x1bJ\x00"
CUT = b"\x1dVB\x00"
ASK_PAPER = b"\x10\x04\x04"


def connect(printer):
    return socket.create_connection(("127.0.0.1", printer.port), timeout=30)


def open_terminal(printer):
    return open(os.open(printer.device, os.O_RDWR | os.O_NOCTTY), "r+b", buffering=0)


def read_byte(terminal):
    assert select.select([terminal], [], [], 30)[0]
    return terminal.read(1)


@pytest.mark.parametrize("model, size, sample", [
    ("brother-ql-1100", "62x29mm", "address-62x29mm.pdf"),
    ("brother-pj-823", "A4", "invoice-a4.pdf"),
    (PP7MX, "Custom.80x100mm", "shelf-48x40mm.pdf"),
    ("epson-cw-c6000a", "Custom.48x40mm", "shelf-48x40mm.pdf"),
    ("toshiba-b-sp2d", "Custom.48x40mm", "shelf-48x40mm.pdf"),
])
def test_a_job_prints_as_it_decodes(tmp_path, model, size, sample):
    options, stream = [f"PageSize={size}"], tmp_path / "job.bin"
    made = platen("preview", "-m", model, "-o", options[0], "-n", 2, "-s", stream, "-d",
                  tmp_path / "preview", SAMPLES / sample)
    assert made.returncode == 0, made.stderr
    expected = draw(model, stream.read_bytes(), tmp_path / "decoded", options)
    settings = ["speed=10000", "buffer=1024", *(["mode=TPCL-LE"] if "sp2d" in model else [])]
    with VirtualPrinter(model, tmp_path / "paper", options=options, settings=settings) as printer:
        with connect(printer) as host:
            host.sendall(stream.read_bytes())
            printer.wait_for_sheets(len(expected))
    assert expected and [path.read_bytes() for path in printer.sheets] == [
        sheet.path.read_bytes() for sheet in expected]


def test_a_fault_shows_and_holds_the_page(tmp_path):
    with VirtualPrinter(PP7MX, tmp_path) as printer, connect(printer) as host:
        printer.control("set paper-out")
        host.sendall(BAND + CUT + ASK_PAPER)
        assert host.recv(1) == b"\x72" and not printer.sheets
        with pytest.raises(ValueError, match="no fault"):
            printer.control("set on-fire")
        printer.control("clear paper-out")
        assert Sheet(printer.wait_for_sheets(1)[0]).ink.sum() == 64 * 24


def test_half_a_command_outlasts_a_connection_but_not_the_power(tmp_path):
    with VirtualPrinter(PP7MX, tmp_path) as printer:
        for control, rest in (("drop", BAND[100:]), ("power off", BAND)):
            with connect(printer) as host:
                host.sendall(ASK_PAPER + BAND[:100])
                host.recv(1)
                printer.control(control)
                with pytest.raises(ConnectionResetError):
                    host.recv(1)
            if control == "power off":
                pytest.raises(ConnectionRefusedError, connect, printer)
                printer.control("power on")
            sheets = len(printer.sheets)
            with connect(printer) as host:
                host.sendall(rest + CUT)
                assert Sheet(printer.wait_for_sheets(sheets + 1)[-1]).ink.sum() == 64 * 24


def test_a_second_connection_waits_or_is_refused(tmp_path):
    with VirtualPrinter(PP7MX, tmp_path) as printer:
        with connect(printer) as first, connect(printer) as second:
            second.sendall(ASK_PAPER)
            first.sendall(ASK_PAPER)
            assert first.recv(1) and not select.select([second], [], [], 0)[0]
            first.close()
            assert second.recv(1) == b"\x12"
    with VirtualPrinter(PP7MX, tmp_path, "--refuse-second") as printer, connect(printer) as first:
        printer.wait_for_event("connection opened")
        pytest.raises(ConnectionRefusedError, connect, printer)
        first.shutdown(socket.SHUT_WR)
        assert first.recv(1) == b""
        connect(printer).close()


@pytest.mark.parametrize("drops", [False, True])
def test_unread_data_at_a_close(tmp_path, drops):
    flags = ["--drop-unread"] if drops else []
    with VirtualPrinter(PP7MX, tmp_path, *flags, settings=["buffer=1024"]) as printer:
        printer.control("set cover-open")
        with connect(printer) as host:
            host.sendall(BAND * 10 + CUT)
        if drops:
            printer.wait_for_event("dropped 980 unread bytes")
        else:
            printer.control("clear cover-open")
            assert Sheet(printer.wait_for_sheets(1)[0]).ink.sum() == 64 * 240


def test_a_terminal_can_be_reopened_and_overrun(tmp_path):
    with VirtualPrinter(PP7MX, tmp_path, "--serial", "--baud", "115200", "--flow", "soft",
                        settings=["buffer=2048", "speed=10000"]) as printer:
        assert printer.uri.endswith("?baud=115200")
        assert os.stat(printer.device).st_mode & 0o777 == 0o666
        printer.control("set paper-out")
        with open_terminal(printer) as host:
            host.write(BAND * 8 + CUT)
            assert read_byte(host) == b"\x13"
        with open_terminal(printer) as host:
            printer.control("clear paper-out")
            assert read_byte(host) == b"\x11"
            printer.wait_for_sheets(1)
            assert "overrun" not in printer.events
            printer.control("set paper-out")
            for _ in range(2000):
                if "overrun" not in printer.events:
                    host.write(BAND)
            printer.wait_for_event("overrun")


def test_hardware_flow_holds_the_host_back(tmp_path):
    with VirtualPrinter(PP7MX, tmp_path, "--serial", "--baud", "4000000", "--flow", "hard",
                        settings=["buffer=1024", "speed=1000"]) as printer:
        with open_terminal(printer) as host:
            host.write(BAND * 100 + CUT)
        assert Sheet(printer.wait_for_sheets(1)[0]).ink.sum() == 64 * 2400
        assert not printer.events


def test_the_status_file_follows_the_printer(tmp_path):
    path = tmp_path / "status"
    with VirtualPrinter("brother-ql-1110nwb", tmp_path, "--status-file", path) as printer:
        assert bytes.fromhex(path.read_text())[8:12] == b"\x00\x00\x3e\x0a"
        printer.control("set cover-open")
        assert bytes.fromhex(path.read_text())[9] == 0x10
        printer.control("power off")
        assert path.read_text() == ""


def test_it_outlives_its_input_and_hands_over_uncut_paper(tmp_path):
    command = [PLATEN, "emulate", "-m", PP7MX, "-d", tmp_path, "--port", "0", "--set", "speed=1000"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          text=True) as process:
        try:
            port = int(process.stdout.readline().rpartition(":")[2])
            with socket.create_connection(("127.0.0.1", port), timeout=30) as host:
                host.sendall(BAND + b"\x1bp\x00\x10\x10")
                assert "drawer pin 2\n" in process.stdout
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0
    assert Sheet(tmp_path / "001.png").cut == "no"


def test_bad_command_lines_are_named(tmp_path):
    def error(*flags):
        return only_error(platen("emulate", "-m", PP7MX, "-d", tmp_path, *flags))

    assert "--port, --serial or --irda" in error()
    assert "--baud needs --serial" in error("--port", 0, "--baud", 9600)
    assert "buffer takes" in error("--serial", "--set", "buffer=big")
    with VirtualPrinter(PP7MX, tmp_path) as printer:
        assert f"127.0.0.1:{printer.port}" in error("--port", printer.port)
