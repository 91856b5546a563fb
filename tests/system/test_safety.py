"""Other people's text stays text, lost output is an error, and the programs keep to their own."""

import io
import os
import pwd
import re
import shutil
import subprocess
import sys
import zlib

import pytest
from PIL import Image

from families import FAMILIES
from private_cups import BUILD, PLATEN, wait_until
from support import raster as r
from support.confined import backend_command, mock_printer
from support.documents import bare_pdf
from support.programs import filter_command, only_error, platen, queue_environment, run_filter

QL, TILL, COLOUR = "brother-ql-1100", "pinnacle-pp7mx", "epson-cw-c4000"
HOSTILE = "x\nSTATE: +hostile\r\n^XZ~JA\x1b@\x1b[2J\x9b\udcff\nPPD: hostile=1\n"
HOSTILE_BYTES = os.fsencode(HOSTILE)
BACKENDS = ["platen-tcp", "platen-serial", "platen-irda", "platen-bluetooth"]

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
root_only = pytest.mark.skipif(os.geteuid() != 0, reason="needs root")


def picture(kind):
    file = io.BytesIO()
    Image.fromarray(r.noise(64, 64)).convert("L").save(file, kind)
    return file.getvalue()


INPUTS = {"rastertoplaten": r.raster([r.noise(300, 100)], 300), "texttoplaten": b"Hello\n",
          "commandtoplaten": b"#CUPS-COMMAND\nPrintSelfTestPage\n", "pdftoplaten": bare_pdf(),
          "platentopdf": bare_pdf(), "imagetoplaten": picture("PNG")}


def assert_plain(output):
    """UTF-8 without control characters, in which no line is the hostile text's own."""
    text = output.decode()
    assert not re.search("[\0-\t\v-\x1f\x7f-\x9f]", text)
    assert not re.search(r"^\s*(STATE: \+|PPD: )hostile", text, re.MULTILINE)


def assert_only_messages(log):
    assert_plain(log)
    for line in log.splitlines():
        assert re.match(rb"(ERROR|WARNING|INFO|PAGE|STATE|ATTR): ", line) and len(line) < 2047


def run(command, data=b"", **more):
    return subprocess.run(command, input=data, stderr=subprocess.PIPE, timeout=60,
                          **{"stdout": subprocess.PIPE, **more})


@pytest.mark.parametrize("model", [TILL, COLOUR])
@pytest.mark.parametrize("name", INPUTS)
def test_names_and_foreign_options_change_nothing(name, model, tmp_path):
    file = tmp_path / HOSTILE
    file.write_bytes(INPUTS[name])
    options = "PageSize=Custom.60x40mm"
    result = run([BUILD / "filters" / name, "1", HOSTILE, HOSTILE, "1",
                  f"{options} job-name='{HOSTILE}'", file], env=queue_environment(model))
    plain = run_filter(model, INPUTS[name], options, name=name)
    # qpdf gives each file that it writes an ID of its own.
    streams = [re.sub(rb"/ID \[.*?\]", b"", each.stdout) for each in (result, plain)]
    assert result.returncode == 0 and streams[0] == streams[1] != b""
    assert result.stderr == plain.stderr


@pytest.mark.parametrize("raw, shown", [
    ("é€😀".encode(), "é€😀"), (b"\xc2\x9b\x7f", "???"), (b"\xe2\x82", "??"),
    (b"\xc0\x8a", "??"), (b"\xed\xa0\x80", "???")])
def test_a_message_keeps_letters_and_nothing_else(raw, shown):
    assert f'"{shown}"' in only_error(platen("models", os.fsdecode(raw), encoding="utf-8"))


@pytest.mark.parametrize("name", INPUTS)
def test_a_filter_quotes_bad_arguments_on_one_line(name):
    long = HOSTILE * 100
    for more in ({"file": HOSTILE}, {"copies": long}):
        result = run_filter(QL, b"", name=name, **more)
        assert "hostile" in only_error(result) and not result.stdout
        assert_only_messages(result.stderr)
    for option in "PageSize", "Cut", "cpi", "page-ranges":
        assert_only_messages(run_filter(QL, INPUTS[name], f"{option}='{long}'", name=name).stderr)


@pytest.mark.parametrize("name", BACKENDS)
def test_a_backend_quotes_a_bad_uri_on_one_line(name):
    result = run(backend_command(name), env={"DEVICE_URI": f"{name}:/?model={HOSTILE}"})
    assert only_error(result)
    assert_only_messages(result.stderr)


def damaged_jpeg():
    """libjpeg warns of it on standard error, unless it is told otherwise."""
    return picture("JPEG").replace(b"\xFF\xDB", HOSTILE_BYTES[:20] + b"\xFF\xDB", 1)[:-300]


def pdf_with_image(coding, data, side=64):
    return bare_pdf(b"90 0 0 90 0 0 cm /X Do /A#0ASTATE:#20+hostile#0A Do", [
        b"<</Subtype/Image/Width %d/Height %d/BitsPerComponent 8/ColorSpace/DeviceGray/Filter/%s"
        b"/Length %d>>\nstream\n%s\nendstream" % (side, side, coding, len(data), data)])


@pytest.mark.parametrize("name, data", [
    ("pdftoplaten", pdf_with_image(b"DCTDecode", damaged_jpeg())),
    ("pdftoplaten", pdf_with_image(b"JPXDecode", HOSTILE_BYTES)),
    ("pdftoplaten", pdf_with_image(b"FlateDecode", zlib.compress(bytes(99)), 2**31 - 1)),
    ("pdftoplaten", pdf_with_image(b"A#0ASTATE:#20+hostile#0A", b"")),
    ("pdftoplaten", b"%PDF-1.4\n" + HOSTILE_BYTES),
    ("pdftoplaten", bare_pdf().replace(b"/Kids[", b"/Kids[(" + HOSTILE_BYTES + b")")),
    ("imagetoplaten", damaged_jpeg()),
    ("imagetoplaten", picture("PNG").replace(b"IDAT", b"\n\x1b\n\n")),
    ("commandtoplaten", b"com.platen.Feed " + HOSTILE_BYTES),
], ids=lambda value: value if isinstance(value, str) else "")
def test_a_document_does_not_reach_the_scheduler(name, data):
    result = run_filter(QL, data, name=name)
    assert result.returncode in (0, 1)
    assert_only_messages(result.stderr)


@pytest.mark.parametrize("model", [family.model for family in FAMILIES])
def test_commands_quoted_in_a_text_are_drawn(model):
    def commands(text):
        result = run_filter(model, text, name="texttoplaten")
        assert result.returncode == 0 and b" Bob " not in result.stdout, result.stderr
        assert_only_messages(result.stderr)
        listing = run([PLATEN, "decode", "-m", model, "-"], result.stdout).stdout.decode()
        return {line[9:23].strip() for line in listing.splitlines()}

    found = commands(b"Name: Bob ^XZ^XA~JA^JUS^XZ {WR|} \x1b[31m\nSTATE: +hostile\n")
    assert found and not found & {"text", "unknown", "~JA", "^JU", "ESC p", "WR"}


@pytest.mark.parametrize("pulse", [b"\x1bp\x00\x19\x19", b"\x10\x14\x01\x00\x01"])
def test_a_drawer_pulse_in_a_customers_name_is_drawn(pulse):
    text = b"Order 17 for Bob " + pulse + b"\n" + b"1 x Coffee      2.50\n" * 8
    result = run_filter(TILL, text, name="texttoplaten")
    assert result.returncode == 0 and b"control character" in result.stderr
    assert pulse not in result.stdout and b" Bob " not in result.stdout


# A PP7MX's replies are single bytes, so it would be waited for as if "^" were a fault.
@pytest.mark.parametrize("model", [family.model for family in FAMILIES if family.model != TILL])
def test_a_printers_reply_does_not_reach_the_scheduler(model):
    with mock_printer(b"\x02" + HOSTILE_BYTES + b"\x03") as (uri, _):
        result = run(backend_command(uri), b"the job\n\0",
                     env={**queue_environment(model), "DEVICE_URI": uri})
    assert_only_messages(result.stderr)
    assert b"hostile" not in result.stderr


def test_the_command_line_shows_text_as_text(tmp_path):
    (tmp_path / "job").write_bytes(run_filter(QL, INPUTS["rastertoplaten"]).stdout)
    (tmp_path / "text").write_bytes(b"^XA^FDhostile" + HOSTILE_BYTES + b"^FS^XZ")
    for words in (["decode", "-m", QL, "-d", HOSTILE, "job"], ["decode", "-m", COLOUR, "text"],
                  ["decode", "-m", QL, HOSTILE + "?"], ["models", HOSTILE], [HOSTILE],
                  ["status", "-m", QL, HOSTILE], ["preview", "-m", QL, "-o", HOSTILE, "text"]):
        result = run([PLATEN, *words], cwd=tmp_path)
        assert b"hostile" in result.stdout + result.stderr, words
        assert_plain(result.stdout)
        assert_only_messages(result.stderr)


@pytest.fixture(params=[pytest.param("full disk", marks=linux_only), "closed pipe"])
def lost_output(request):
    if request.param == "full disk":
        descriptor = os.open("/dev/full", os.O_WRONLY)
    else:
        reading, descriptor = os.pipe()
        os.close(reading)
    yield request.param, descriptor
    os.close(descriptor)


@pytest.mark.parametrize("name", INPUTS)
def test_a_filter_fails_if_its_output_is_lost(name, lost_output):
    result = run(filter_command(name=name), INPUTS[name], stdout=lost_output[1],
                 env=queue_environment(QL))
    assert "Cannot write" in only_error(result) and b"PAGE:" not in result.stderr


@pytest.mark.parametrize("name", BACKENDS)
def test_a_backend_fails_if_its_list_is_lost(name, lost_output):
    assert "Cannot write" in only_error(run([BUILD / "backends" / name], stdout=lost_output[1]))


@pytest.mark.parametrize("words", [
    "--version", "--help", "models", "add --help", "doctor", f"decode -m {TILL} -",
    f"decode -m {TILL} -d paper -", f"preview -m {TILL} text", f"emulate -m {TILL} --port 0"])
def test_a_command_fails_if_its_output_is_lost(words, lost_output, tmp_path):
    (tmp_path / "text").write_text("Hello\n")
    job = run_filter(TILL, INPUTS["rastertoplaten"]).stdout
    result = run([PLATEN, *words.split()], job, stdout=lost_output[1], cwd=tmp_path,
                 env={**os.environ, "CUPS_SERVER": str(tmp_path / "no-scheduler")})
    if lost_output[0] == "closed pipe":
        assert (result.returncode, result.stderr) == (141, b"")
    else:
        assert "No space left" in only_error(result)


@linux_only
def test_a_stream_that_cannot_be_saved_is_an_error(tmp_path):
    (tmp_path / "text").write_text("Hello\n")
    result = platen("preview", "-m", TILL, "-s", "/dev/full", "text", cwd=tmp_path)
    assert "No space left" in only_error(result)


@pytest.mark.parametrize("scheme", ["platen-serial", "platen-irda"])
@pytest.mark.parametrize("linked", [False, True])
@pytest.mark.parametrize("kind", ["file", "fifo", "folder", "null"])
def test_a_port_must_be_a_terminal(scheme, kind, linked, tmp_path):
    (tmp_path / "file").write_bytes(b"kept")
    (tmp_path / "folder").mkdir()
    os.mkfifo(tmp_path / "fifo")
    path = os.devnull if kind == "null" else tmp_path / kind
    if linked:
        (tmp_path / "link").symlink_to(path)
        path = tmp_path / "link"
    with open(os.open(tmp_path / "fifo", os.O_RDONLY | os.O_NONBLOCK), "rb") as fifo:
        result = run(backend_command(scheme), b"data", env={"DEVICE_URI": f"{scheme}:{path}"})
        assert "not a serial port" in only_error(result)
        assert not fifo.read() and (tmp_path / "file").read_bytes() == b"kept"


@linux_only
@root_only
@pytest.mark.parametrize("scheme", ["platen-serial", "platen-irda"])
def test_under_cups_a_backend_has_left_root_before_it_reads(scheme, tmp_path):
    environment = {"DEVICE_URI": f"{scheme}:{tmp_path}/port", "CUPS_SERVERROOT": str(tmp_path)}
    with subprocess.Popen(backend_command(scheme), stdin=subprocess.PIPE, env=environment) as job:
        def numbers(field):
            with open(f"/proc/{job.pid}/status") as status:
                return {int(word) for line in status if line.startswith(field)
                        for word in line.split()[1:]}

        wait_until(lambda: numbers("Uid:") == {pwd.getpwnam("lp").pw_uid}, 30, "the user lp")
        assert 0 not in numbers("Gid:") | numbers("Groups:")
    (tmp_path / "secret").write_bytes(b"secret")
    (tmp_path / "secret").chmod(0o600)
    result = run([*backend_command(scheme), tmp_path / "secret"], env=environment)
    assert "Cannot open" in only_error(result)


def test_a_note_is_not_written_through_a_symlink(tmp_path):
    (tmp_path / "victim").write_bytes(b"kept")
    note = tmp_path / f"platen-native-{os.getpid()}-1"
    note.symlink_to(tmp_path / "victim")
    result = run(filter_command(name="texttoplaten"), b"^XA^FO1,1^FDx^FS^XZ", env={
        **queue_environment(COLOUR), "TMPDIR": str(tmp_path), "DEVICE_URI": "platen-tcp://unused"})
    assert result.returncode == 0 and (tmp_path / "victim").read_bytes() == b"kept"
    assert not note.is_symlink() and note.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("kind", ["own", "symlink", pytest.param("foreign", marks=root_only)])
def test_a_backend_believes_only_its_users_notes(kind, tmp_path):
    with mock_printer() as (uri, received):
        owed = tmp_path / f"platen-owed-{zlib.crc32(uri.partition('?')[0].encode())}"
        for note in owed, tmp_path / f"platen-report-{os.getpid()}-1":
            if kind == "symlink":
                note.symlink_to(tmp_path / "target")
            note.write_text("5000")
            if kind == "foreign":
                shutil.chown(note, "lp")
        result = run(backend_command(uri), b"the job\n", env={
            **queue_environment(TILL), "DEVICE_URI": uri, "TMPDIR": str(tmp_path)})
    assert result.returncode == 0
    assert (bytes(5000) in received) == (b"printer-alert" in result.stderr) == (kind == "own")


@linux_only
@pytest.mark.parametrize("program", [
    "cli/platen", *(f"filters/{name}" for name in INPUTS),
    *(f"backends/{name}" for name in BACKENDS)])
def test_the_programs_are_hardened(program):
    facts = subprocess.check_output(["readelf", "-W", "--segments", "--dynamic", "--dyn-syms",
                                     BUILD / program], text=True)
    for sign in (r"Flags:.* PIE", "GNU_RELRO", "BIND_NOW", "__stack_chk_fail",
                 r"GNU_STACK.* RW +0x"):
        assert re.search(sign, facts), sign
