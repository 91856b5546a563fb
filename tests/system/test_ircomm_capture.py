"""Wireshark's IrDA dissectors, which we did not write, read what platen-irda sends."""

import json
import subprocess

import numpy as np

from private_cups import BUILD
from support.paper import draw, sheets_in
from support.programs import encode, filter_command, platen, queue_environment
from support.raster import raster
from virtual_printer import VirtualPrinter

MODEL = "toshiba-b-sp2d"
STATUS_REQUEST = b"\x1bWS\n\0"
BACKEND = [BUILD / "backends" / "platen-irda", *filter_command()[1:]]


def tshark(capture, *words):
    return subprocess.run(["tshark", "-n", "-r", capture, *words], capture_output=True, text=True,
                          check=True, timeout=120).stdout


def dissect(capture, *fields):
    names = [word for field in fields for word in ("-e", field)]
    return [packet["_source"]["layers"]
            for packet in json.loads(tshark(capture, "-T", "json", *names))]


def stream_from_host(packets):
    """The IrCOMM data, without the frames that a busy computer made it repeat."""
    stream, expected = b"", 0
    for packet in packets:
        if packet["irlap.a.cr"] != ["1"] or packet.get("irlap.c.n_s") != [str(expected)]:
            continue
        expected = (expected + 1) % 8
        if packet.get("ircomm.control.len") == ["0"]:
            stream += bytes.fromhex(packet["data.data"][0].replace(":", ""))
    return stream


def test_wireshark_decodes_every_layer_of_a_job(tmp_path):
    dots = np.random.default_rng(1).random((2, 200, 384)) < 0.5
    job = encode(MODEL, raster(dots, 203))
    assert all(byte in job for byte in b"\xC0\xC1\x7D")
    expected = draw(MODEL, job, tmp_path / "expected")
    capture = tmp_path / "job.pcap"
    with VirtualPrinter(MODEL, tmp_path / "paper", "--irda", "ircomm",
                        "--capture", capture) as printer:
        result = subprocess.run(
            BACKEND, input=job, capture_output=True, timeout=60,
            env={**queue_environment(MODEL), "DEVICE_URI": f"{printer.uri}?protocol=ircomm"})
        assert result.returncode == 0, result.stderr.decode()
    printed = sheets_in(printer.folder)
    assert len(printed) == len(expected) == 2
    assert all(np.array_equal(one.ink, other.ink) for one, other in zip(printed, expected))

    tree = tshark(capture, "-V")
    for words in ("IrDA Link Access Protocol", "IrDA Link Management Protocol",
                  "Information Access Protocol", "Tiny Transport Protocol", "IrCOMM Protocol",
                  "(Printer, IrCOMM)", "Device Nickname: B-SP2D", "Baud Rate (115200 bps)",
                  "Threshold Time (3/0, 8/3, 12/3 s)", "Class Name: IrDA:IrCOMM",
                  "Service Type (3-Wire, 9-Wire)", "func=SNRM", "func=DISC"):
        assert words in tree
    assert "unknown" not in tree.lower()
    assert tshark(capture, "-Y", "_ws.malformed || _ws.expert || !irlap") == ""

    packets = dissect(capture, "irlap.a.cr", "irlap.c.n_s", "ircomm.control.len", "data.data")
    stream = stream_from_host(packets)
    assert STATUS_REQUEST in stream and STATUS_REQUEST not in job
    assert stream.replace(STATUS_REQUEST, b"") == job


def test_only_ircomm_can_be_captured(tmp_path):
    result = platen("emulate", "-m", MODEL, "--serial", "--capture", tmp_path / "job.pcap")
    assert result.returncode > 0 and "--capture needs --irda ircomm" in result.stderr
