"""The backends by themselves, and the filter with a stand-in for a stock backend."""

import contextlib
import fcntl
import os
import pty
import pwd
import select
import shlex
import shutil
import socket
import struct
import subprocess
import tempfile
import zlib
from pathlib import Path

import pytest

from private_cups import BUILD, SEARCH_PATH, wait_until
from support import raster as r
from support.programs import encode, filter_command, only_error, queue_environment

FAILED, CANCEL = 1, 5
DRAIN, BIDI, DEVICE_ID, STATE, SNMP_GET, CONNECTED = 2, 3, 4, 5, 6, 8
OK, NOT_IMPLEMENTED = 1, 7
EVERY_BYTE = bytes(range(256)) * 8
QL = "brother-ql-1110nwb"
STATUS_OID = ".1.3.6.1.4.1.2435.3.3.9.1.6.1.0"
# A QL-1110NWB with 62 x 29 mm labels and its cover open.
COVER_OPEN = bytes.fromhex("80204234443000000010 3E0B00000300001D") + bytes(14)


def backend(uri, copies=1, file=None):
    return [BUILD / "backends" / uri.partition(":")[0], *filter_command("", copies, file)[1:]]


def run_backend(uri, data=b"data", environment=(), **more):
    return subprocess.run(backend(uri, **more), input=data, capture_output=True, timeout=60,
                          env={"DEVICE_URI": uri, **dict(environment)})


class Process:
    """A filter or backend with the back and side channels that cupsd would give it."""

    def __init__(self, command, environment, is_backend=True):
        reading, writing = os.pipe()
        theirs, ours = (writing, reading) if is_backend else (reading, writing)
        self.back = open(ours, "rb" if is_backend else "wb", buffering=0)
        self.side, their_side = socket.socketpair()
        self.side.settimeout(30)
        high = [fcntl.fcntl(end, fcntl.F_DUPFD, 10) for end in (theirs, their_side)]
        self.errors = tempfile.TemporaryFile()
        self.process = subprocess.Popen(
            ["bash", "-c", f'exec "$@" 3>&{high[0]} 4>&{high[1]}', "-", *command], env=environment,
            pass_fds=high, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.errors,
            bufsize=0)
        their_side.close()
        for descriptor in (theirs, *high):
            os.close(descriptor)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.process.kill()
        for resource in (self.process, self.back, self.side, self.errors):
            resource.__exit__(*exception)

    def log(self):
        return os.pread(self.errors.fileno(), 1 << 20, 0).decode()

    def await_log(self, words):
        wait_until(lambda: words in self.log(), 30, words)

    def send(self, command, status=0, data=b""):
        self.side.sendall(struct.pack(">BBH", command, status, len(data)) + data)

    def receive(self):
        message = self.side.recv(65540)
        return message[0], message[1], message[4:]

    def ask(self, command):
        self.send(command)
        answered, status, data = self.receive()
        assert answered == command
        return status, data


@contextlib.contextmanager
def listener(host="127.0.0.1"):
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    with socket.create_server((host, 0), family=family) as server:
        server.settimeout(30)
        name = f"[{host}]" if ":" in host else host
        yield server, f"platen-tcp://{name}:{server.getsockname()[1]}"


def take_job(server):
    with server.accept()[0] as connection, connection.makefile("rb") as stream:
        connection.settimeout(30)
        return stream.read()


def has_ipv6():
    try:
        with listener("::1"):
            return True
    except OSError:
        return False


@pytest.mark.parametrize("scheme, kind", [
    ("platen-tcp", "network"), ("platen-serial", "serial"), ("platen-bluetooth", "direct")])
def test_discovery(scheme, kind):
    output = subprocess.check_output([BUILD / "backends" / scheme], text=True)
    first, *devices = map(shlex.split, output.splitlines())
    assert first[:3] == [kind, scheme, "Unknown"] and len(first) == 4
    assert all(len(line) == 4 and line[1].startswith(f"{scheme}:/") for line in devices)


@pytest.mark.parametrize("host", ["127.0.0.1", pytest.param("::1", marks=pytest.mark.skipif(
    not has_ipv6(), reason="The loopback interface has no IPv6 address"))])
def test_a_file_is_copied_unchanged(host, tmp_path):
    (tmp_path / "job").write_bytes(EVERY_BYTE * 200)
    with listener(host) as (server, uri), Process(backend(uri, 3, tmp_path / "job"),
                                                  {"DEVICE_URI": uri}) as job:
        assert take_job(server) == EVERY_BYTE * 600
        assert job.process.wait(30) == 0 and "PAGE: 1 3" in job.log()


def test_standard_input_is_sent_once_to_the_uri_in_argv0():
    with listener() as (server, uri):
        program, *arguments = backend(uri, copies=3)
        with subprocess.Popen([uri, *arguments], executable=program, env={},
                              stdin=subprocess.PIPE) as process:
            process.stdin.write(EVERY_BYTE)
            process.stdin.close()
            assert take_job(server) == EVERY_BYTE
    assert process.returncode == 0


@pytest.mark.parametrize("form", ["platen-serial:{}?baud=115200", "platen-bluetooth:{}"])
def test_a_terminal_gets_every_byte(form):
    master, slave = pty.openpty()
    with open(master, "rb") as printer, open(slave):
        assert run_backend(form.format(os.ttyname(slave)), EVERY_BYTE).returncode == 0
        assert printer.read(len(EVERY_BYTE)) == EVERY_BYTE


@pytest.mark.parametrize("uri, words", [
    ("platen-tcp://127.0.0.1:99999", '"platen-tcp://127.0.0.1:99999": the port must be'),
    ("platen-serial:/dev/null?buad=9600", 'no parameter "buad"; use baud'),
    ("platen-serial:/dev/null", "/dev/null is not a serial port"),
    ("platen-serial:/dev/null?model=brother-ql1100", "did you mean brother-ql-1100"),
    ("platen-serial:/dev/null?model=pinnacle-pp7mx", f"PPD is for {QL}; remove model="),
    ("platen-bluetooth://printer", "AA-BB-CC-DD-EE-FF")])
def test_a_bad_uri_fails_with_the_remedy(uri, words):
    result = run_backend(uri, environment={"PPD": queue_environment(QL)["PPD"]})
    assert words in only_error(result) and result.returncode == FAILED


def test_a_denied_port_fails_with_the_remedy():
    master, slave = pty.openpty()
    with open(master), open(slave), tempfile.TemporaryDirectory(dir="/tmp") as folder:
        os.fchmod(slave, 0)
        os.chmod(folder, 0o755)
        port = os.ttyname(slave)
        program, *arguments = backend("platen-serial:")
        user = pwd.getpwnam("lp").pw_uid if os.geteuid() == 0 else None
        result = subprocess.run([shutil.copy(program, folder), *arguments], input=b"data",
                                env={"DEVICE_URI": f"platen-serial:{port}"}, user=user,
                                capture_output=True, timeout=60)
    assert f"denied for the serial port {port}" in only_error(result)
    assert "udev rule" in only_error(result) and result.returncode == FAILED


def test_a_missing_port_is_waited_for(tmp_path):
    uri = f"platen-serial:{tmp_path}/port"
    master, slave = pty.openpty()
    with open(master, "rb") as printer, open(slave), \
            Process(backend(uri), {"DEVICE_URI": uri}) as job:
        job.process.stdin.write(b"data")
        job.process.stdin.close()
        job.await_log("Plug it in")
        assert "offline" in job.log() and f"{tmp_path}/port" in job.log()
        (tmp_path / "port").symlink_to(os.ttyname(slave))
        assert job.process.wait(30) == 0 and printer.read(4) == b"data"


def test_data_cut_short_cancels_only_the_job(tmp_path):
    master, slave = pty.openpty()
    with open(master), open(slave):
        result = run_backend(f"platen-serial:{os.ttyname(slave)}?model=pinnacle-pp7mx",
                             b"\x1b*\x21\x10\x00ab", {"TMPDIR": str(tmp_path)})
    assert "ends inside the command" in only_error(result) and result.returncode == CANCEL


def test_another_drivers_filter_has_both_channels():
    with listener() as (server, uri), Process(backend(uri), {"DEVICE_URI": uri}) as job:
        assert job.ask(CONNECTED) == (OK, b"\0") and job.ask(BIDI) == (OK, b"\1")
        job.process.stdin.write(b"query")
        assert job.ask(DRAIN) == (OK, b"")
        with server.accept()[0] as printer:
            assert printer.recv(100, socket.MSG_DONTWAIT) == b"query"
            printer.sendall(b"reply")
            assert job.back.read(100) == b"reply"
            assert job.ask(CONNECTED) == job.ask(STATE) == (OK, b"\1")
            assert job.ask(DEVICE_ID) == job.ask(SNMP_GET) == (NOT_IMPLEMENTED, b"")


@pytest.fixture
def snmp_port(tmp_path):
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    (tmp_path / "snmpd.conf").write_text(
        f"rocommunity labels 127.0.0.1\noverride {STATUS_OID} octet_str 0x{COVER_OPEN.hex()}\n")
    log = tmp_path / "snmpd.log"
    with subprocess.Popen(
            ["snmpd", "-f", "-C", "-c", tmp_path / "snmpd.conf", "-Lf", log, "-I",
             "override,vacm_conf", f"udp:127.0.0.1:{port}"],
            env={"PATH": SEARCH_PATH, "MIBS": "", "SNMP_PERSISTENT_DIR": str(tmp_path / "state")}
    ) as agent:
        try:
            wait_until(lambda: log.exists() and "NET-SNMP version" in log.read_text(), 30, "snmpd")
            yield port
        finally:
            agent.terminate()


def test_status_comes_from_snmpd(snmp_port, tmp_path):
    with listener() as (_, address):
        uri = f"{address}?model={QL}&snmp-port={snmp_port}&community=labels"
        with Process(backend(uri), {"DEVICE_URI": uri, "TMPDIR": str(tmp_path)}) as job:
            job.process.stdin.write(b"\x1b@")
            job.await_log("cover-open")
            assert job.ask(STATE) == (OK, b"\5")
            assert b"QL-1110NWB" in job.ask(DEVICE_ID)[1]


@pytest.fixture
def label(tmp_path):
    (tmp_path / "label").write_bytes(r.raster([r.noise(600, 200)], 300))
    return tmp_path / "label"


def start_filter(label, uri):
    environment = {**queue_environment(QL), "DEVICE_URI": uri, "TMPDIR": str(label.parent)}
    return Process(filter_command("PageSize=62x29mm", file=label), environment, is_backend=False)


@pytest.mark.parametrize("uri, counts", [("platen-tcp://printer", False), ("lpd://printer", True)])
def test_the_filter_only_writes_under_other_backends(uri, counts, label):
    with start_filter(label, uri) as job:
        assert job.process.stdout.read() == encode(QL, label.read_bytes(), "PageSize=62x29mm")
        assert job.process.wait(30) == 0 and job.log() == ("PAGE: 1 1\n" if counts else "")


def test_the_filter_waits_for_a_usb_printer_and_hears_it_though_no_drain_is_answered(label):
    with start_filter(label, "usb://Brother/QL-1110NWB") as job:
        job.await_log("Cannot reach the printer")
        assert job.process.stdout.read(4096).endswith(b"\x1biS")
        assert job.receive()[0] == CONNECTED
        job.send(CONNECTED, OK, b"\1")
        job.back.write(COVER_OPEN)
        job.await_log("cover-open")
        assert select.select([job.process.stdout], [], [], 30)[0]
        assert job.process.stdout.read(4096).endswith(b"\x1biS")


@pytest.mark.parametrize("value", [COVER_OPEN, COVER_OPEN.hex().upper().encode()],
                         ids=["binary", "hex"])
def test_the_filter_asks_the_socket_backend_for_snmp(value, label):
    with start_filter(label, "socket://printer") as job:
        command, _, name = job.receive()
        assert command == SNMP_GET and name.strip(b".\0").decode() == STATUS_OID[1:]
        job.send(SNMP_GET, OK, name + value)
        job.await_log("cover-open")


@pytest.mark.parametrize("uri", ["socket://printer", "lpd://printer"])
def test_a_closed_pipe_is_an_error(uri, label):
    label.write_bytes(r.raster([r.noise(600, 200, seed) for seed in range(20)], 300))
    with start_filter(label, uri) as job:
        job.process.stdout.close()
        assert job.process.wait(30) == 1 and "ERROR: Cannot write to the printer" in job.log()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="This system has no /dev/full")
def test_a_full_disk_is_an_error(label):
    with open("/dev/full", "wb") as full:
        result = subprocess.run(filter_command(file=label), env=queue_environment(QL), stdout=full,
                                stderr=subprocess.PIPE, timeout=60)
    assert "No space left" in only_error(result)


def test_a_cancel_inside_a_command_leaves_a_note_but_follows_no_symlink(tmp_path):
    master, slave = pty.openpty()
    with open(master, "rb", buffering=0) as printer, open(slave):
        address = f"platen-serial:{os.ttyname(slave)}"
        uri = f"{address}?model=pinnacle-pp7mx&flow=none&baud=9600"
        note = tmp_path / f"platen-owed-{zlib.crc32(address.encode())}"
        (tmp_path / "other").write_text("kept")
        note.symlink_to(tmp_path / "other")
        # One command that takes the line longer than a cancel may.
        band = b"\x1dv0\0" + struct.pack("<HH", 72, 400) + b"\xaa" * 72 * 400
        with Process(backend(uri), {"DEVICE_URI": uri, "TMPDIR": str(tmp_path)}) as job:
            job.process.stdin.write(band)
            while b"\xaa" not in printer.read(4096):
                pass
            job.process.terminate()
            assert job.process.wait(30) == 0
    assert not note.is_symlink() and 0 < int(note.read_text()) <= len(band)
    assert (tmp_path / "other").read_text() == "kept"
