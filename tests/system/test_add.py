import os
import pty
import shutil
import socket
import subprocess

import pytest

import private_cups
from private_cups import BUILD, SAMPLES, PrivateCups
from support.paper import barcodes_of, sheets_in
from support.programs import only_error, platen
from virtual_printer import VirtualPrinter

QL_ID = "MFG:Brother;CMD:PT-CBP;MDL:QL-1100;CLS:PRINTER;CID:Brother QL Type1;"
USB_BACKEND = f"""#!/bin/sh
echo 'direct usb://Acme/Laser?serial=1 "Acme Laser" "Acme Laser" "MFG:Acme;MDL:Laser;"'
echo 'direct usb://Brother/Label?serial=2 "Brother" "On the desk" "{QL_ID}"'
"""


@pytest.fixture(scope="module")
def desk():
    """A scheduler that has our PPDs, and whose only backend lists two made-up USB printers."""
    with PrivateCups() as cups:
        for backend in (cups.folder / "bin/backend").iterdir():
            backend.unlink()
        (cups.folder / "bin/backend/usb").write_text(USB_BACKEND)
        (cups.folder / "bin/backend/usb").chmod(0o755)
        (cups.folder / "data/model").unlink(missing_ok=True)
        shutil.copytree(BUILD / "ppd", cups.folder / "data/model")
        yield cups


def add(cups, *words, **more):
    return platen("add", *words, env=cups.environment, **{"stdin": subprocess.DEVNULL, **more})


def ppd_of(cups, queue):
    return (cups.folder / "etc/ppd" / f"{queue}.ppd").read_text()


def without_snmp(printer):
    """Port 161 is not ours."""
    return printer.uri + ("?snmp=false" if "tcp" in printer.uri else "")


@pytest.mark.parametrize("model, flags, loaded, sample", [
    ("brother-ql-1100", [], "62x29mm", "address-62x29mm.pdf"),
    ("epson-cw-c6000a", [], "3x2in", "shelf-48x40mm.pdf"),
    ("pinnacle-pp7mx", ["--serial"], None, "shelf-48x40mm.pdf"),
    ("toshiba-b-sp2d", ["--serial"], None, "shelf-48x40mm.pdf")])
def test_add_and_then_lp_print_a_label(cups, tmp_path, model, flags, loaded, sample):
    options = [f"PageSize={loaded}"] if loaded else []
    with VirtualPrinter(model, tmp_path, *flags, options=options) as printer:
        result = add(cups, "-p", model, without_snmp(printer))
        assert result.returncode == 0, result.stderr
        assert f"lp -d {model}" in result.stdout
        assert f'*PlatenModel: "{model}"' in ppd_of(cups, model)
        assert not loaded or f"*DefaultPageSize: {loaded}\n" in ppd_of(cups, model)
        cups.submit(model, SAMPLES / sample)
        cups.wait_for(model)
        printer.control("flush")
    assert [sheet.barcodes() for sheet in sheets_in(tmp_path)] == [barcodes_of(sample)]


@pytest.mark.parametrize("protocol", ["ircomm", "tec"])
def test_a_printer_is_known_over_infrared(cups, tmp_path, protocol):
    with VirtualPrinter("toshiba-b-sp2d", tmp_path, "--irda", protocol) as printer:
        result = add(cups, "-p", protocol, printer.uri)
    assert result.returncode == 0 and "B-SP2D" in result.stdout, result.stderr


def test_status_needs_no_model(tmp_path):
    with VirtualPrinter("pinnacle-pp7mx", tmp_path) as printer:
        printer.control("set cover-open")
        result = platen("status", without_snmp(printer))
    assert result.returncode == 3 and "cover" in result.stdout


def test_a_named_model_wins_with_a_warning(cups, tmp_path):
    with VirtualPrinter("pinnacle-pp7mx", tmp_path) as printer:
        uri = without_snmp(printer).replace("platen-tcp", "socket")
        result = add(cups, "-m", "brother-pj-822", "-p", "other", uri)
    assert result.returncode == 0 and 'says it is "PP7MX", not a PJ-822' in result.stderr
    assert "PJ-822" in ppd_of(cups, "other")


def test_a_printer_that_is_off_needs_a_model(cups):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        uri = f"platen-tcp://127.0.0.1:{unheard.getsockname()[1]}?snmp=false"
        assert "-m MODEL" in only_error(add(cups, "-p", "off", uri))
        result = add(cups, "-p", "off", "-m", "pinnacle-pp7mx", "-o", "cut=job", "-o", "cpi=10",
                     "-o", "media=Custom.60x90mm", uri)
    assert result.returncode == 0 and result.stderr.startswith("WARNING: ")
    assert "*DefaultCut: Job\n" in ppd_of(cups, "off")
    assert "*DefaultPageSize: Custom.60x90mm\n" in ppd_of(cups, "off")
    assert "cpi=10" in cups.run("lpoptions", "-p", "off")


def test_usb_is_known_by_its_device_id_and_no_queue_is_overwritten_unasked(desk):
    assert add(desk, "-p", "desk", "usb://Brother/Label?serial=2").returncode == 0
    assert "--replace" in only_error(add(desk, "-p", "DESK", "usb://Brother/PJ-822"))
    assert "QL-1100" in ppd_of(desk, "desk")
    assert add(desk, "-p", "desk", "--replace", "usb://Brother/PJ-822").returncode == 0
    assert "PJ-822" in ppd_of(desk, "desk")


def test_another_makers_printer_gets_no_queue(desk):
    result = add(desk, "usb://Acme/Laser?serial=1")
    assert '"Laser"' in only_error(result) and result.returncode == 3


def test_without_a_terminal_the_printers_are_only_listed(desk):
    result = add(desk)
    assert result.returncode == 2 and result.stdout.startswith("1   usb://Brother/Label?serial=2")


def test_the_user_picks_from_the_list(desk):
    keyboard, terminal = pty.openpty()
    os.write(keyboard, b"7\n1\n")
    result = add(desk, stdin=terminal)
    os.close(keyboard)
    os.close(terminal)
    assert result.returncode == 0, result.stderr
    assert "usb://Brother/Label?serial=2" in desk.run("lpstat", "-v", "QL-1100")


@pytest.mark.parametrize("device_id, model", [
    (QL_ID, "brother-ql-1100"),
    ("MFG:Brother;CMD:PT-CBP;MDL:QL-1110NWB;", "brother-ql-1110nwb"),
    ("MFG:Brother;MDL:PJ-823;", "brother-pj-823"),
    ("MFG:EPSON;MDL:CW-C4000u;DES:EPSON CW-C4000u;", "epson-cw-c4000"),
    ("MFG:EPSON;MDL:CW-C6500Au;", "epson-cw-c6500a")])
def test_cups_offers_our_ppd_for_a_device_id(desk, device_id, model):
    offered = desk.run("lpinfo", "--device-id", device_id, "-m").splitlines()
    assert [line.split()[0] for line in offered if "Platen" in line][0] == f"{model}.ppd"


@pytest.mark.parametrize("words, status, message", [
    (["-m", "ql1100", "usb://a/b"], 1, "did you mean brother-ql-1100"),
    (["-m", "brother-ql-1100", "-o", "Denisty=1", "usb://a/b"], 1, "did you mean Density"),
    (["-m", "brother-ql-1100", "-o", "Cut=Never", "usb://a/b"], 1, "Never"),
    (["-m", "brother-ql-1100", "-o", "Cut=Job\n*X: y", "usb://a/b"], 1, "OPTION=VALUE"),
    (["-p", "two words", "usb://a/b"], 1, "cannot name a queue"),
    (["printer.example"], 2, "platen-tcp://HOST")])
def test_mistakes_are_named(desk, words, status, message):
    result = add(desk, *words)
    assert message in only_error(result) and result.returncode == status


def test_a_missing_scheduler_is_named(tmp_path):
    result = platen("add", "-p", "a", "usb://a/b", env={"CUPS_SERVER": f"{tmp_path}/none"})
    assert f"Cannot reach CUPS at {tmp_path}/none" in only_error(result)


def test_missing_permission_is_explained(monkeypatch):
    monkeypatch.setattr(private_cups, "CUPSD_CONF", private_cups.CUPSD_CONF.replace(
        "  <Limit All>", "  <Limit CUPS-Add-Modify-Printer>\n    Order allow,deny\n"
        "    Deny from all\n    Require user nobody\n  </Limit>\n  <Limit All>"))
    with PrivateCups() as strict:
        result = add(strict, "usb://Brother/QL-1100", start_new_session=True)
    assert "Use sudo" in only_error(result)
