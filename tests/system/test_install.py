"""What `meson install` puts where, and that the man pages and completion know the programs."""

import os
import re
import subprocess

import pytest

from man_page import commands_of, help_of
from private_cups import BUILD, PLATEN, ROOT, built_programs, cups_folder

QL = "brother-ql-1100"


@pytest.fixture(scope="module")
def stage(tmp_path_factory):
    folder = tmp_path_factory.mktemp("stage")
    # The build's own log must go on telling `ninja uninstall` of the real install.
    build = tmp_path_factory.mktemp("build")
    (build / "meson-logs").mkdir()
    for entry in BUILD.iterdir():
        if entry.name != "meson-logs":
            (build / entry.name).symlink_to(entry)
    subprocess.run(["meson", "install", "-C", build, "--no-rebuild", "--quiet"], check=True,
                   env={**os.environ, "DESTDIR": str(folder)})
    return folder


def installed(stage, pattern):
    [path] = stage.rglob(pattern)
    return path


def manual(stage, name):
    result = subprocess.run(["man", "--warnings", "-M", installed(stage, "man"), name], check=True,
                            env={**os.environ, "MANWIDTH": "500", "LC_ALL": "C"},
                            capture_output=True, text=True)
    assert result.stderr == ""
    return " ".join(result.stdout.split())


def test_cups_finds_every_program_ppd_and_type(stage):
    serverbin = stage / cups_folder("serverbin").relative_to("/")
    ppds = list(installed(stage, "share/ppd/platen").iterdir())
    assert {ppd.name for ppd in ppds} == {ppd.name for ppd in (ROOT / "ppd").glob("*.ppd")}
    wanted = {name for ppd in ppds for name in re.findall(
        r'^\*cups(?:Pre)?Filter: ".* (\w+)"', ppd.read_text(errors="replace"), re.MULTILINE)}
    assert {program.name for program in (serverbin / "filter").iterdir()} == wanted
    assert {path.name: path.stat().st_mode & 0o777 for path in serverbin.glob("backend/*")} == {
        "platen-tcp": 0o755, "platen-serial": 0o744, "platen-bluetooth": 0o744,
        "platen-irda": 0o744}
    assert (stage / cups_folder("datadir").relative_to("/") / "mime/platen.types").exists()


def test_the_man_page_has_all_of_the_help(stage):
    page = manual(stage, "platen")
    assert "preview" in commands_of(PLATEN)
    for command in commands_of(PLATEN):
        for line in help_of(PLATEN, command).replace("`", "").splitlines():
            assert " ".join(line.removeprefix("Usage:").split()) in page


def test_every_filter_and_backend_has_a_man_page(stage):
    for program in built_programs("filters") + built_programs("backends"):
        assert program.name in manual(stage, program.name)


@pytest.fixture
def complete(stage, cups):
    """What bash offers for a line, with the word split at = and : as bash splits it."""
    script = installed(stage, "completions/platen").read_text()
    [helper] = re.findall(r"'(/.*/complete)'", script)
    script = script.replace(helper, f"{stage}{helper}")
    script += 'compopt() { echo "$2"; }; _platen platen "$1"; printf "%s\\n" "${COMPREPLY[@]}"'
    return lambda line: subprocess.check_output(
        ["bash", "-c", script, "bash", re.split("[ =:]", line)[-1]], text=True,
        env={**cups.environment, "COMP_LINE": line, "COMP_POINT": str(len(line)),
             "PATH": f"{PLATEN.parent}:{os.environ['PATH']}"}).split()


def test_completion_knows_every_command_and_flag(complete):
    assert complete("platen ") == [*commands_of(PLATEN), "--help", "--version"]
    for command in commands_of(PLATEN):
        flags = re.findall(r"^  (?:-., |    )(--\S+)", help_of(PLATEN, command), re.MULTILINE)
        assert complete(f"platen {command} --") == flags


@pytest.mark.parametrize("line, offered", [
    ("platen models pinn", ["pinnacle-pp7mx"]),
    ("platen preview -m tosh", ["toshiba-b-sp2d"]),
    (f"platen preview -m {QL} -o Half", ["nospace", "Halftone="]),
    (f"platen preview --model={QL} -o Cut=", ["Page", "Job", "None"]),
    (f"platen preview -m{QL} -o PageSize=62mm", ["62mmRoll"]),
    ("platen preview -o ", []),
    (f"platen preview -m {QL} ", ["default"]),
    ("platen preview -d ", ["dirnames"]),
    ("platen emulate --irda ", ["ircomm", "tec"]),
    ("platen send open", ["open-drawer"]),
    ("platen nonsense ", []),
])
def test_completion_of_values(complete, line, offered):
    assert complete(line) == offered


def test_completion_of_queues(complete, file_queue):
    name = file_queue(QL).name
    assert name in complete("platen doctor fi") and name in complete("platen send -p ")


STAND_INS = {
    "meson": f"""[ "$1" = install ] || exit 0
        mkdir -p "$5/usr/libexec/cups/filter" "$5/usr/local/bin"
        touch "$5/usr/libexec/cups/filter/texttoplaten"
        ln -s '{PLATEN}' "$5/usr/local/bin" """,
    "otool": r'printf "%s:\n\t/usr/lib/libc++.1.dylib (1)\n\t%s (1)\n" "$2" "$LIBRARY"',
    "pkgbuild": 'for last; do :; done; echo "$@" >"$last"',
    "productbuild": 'for last; do :; done; cp "$2" "$last"',
}


def test_the_macos_installer_takes_system_libraries_only(tmp_path):
    """With stand-ins for Apple's tools, so this tries the script's logic and no more."""
    for name, body in STAND_INS.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)

    def package(library):
        return subprocess.run(
            [ROOT / "scripts/package-macos", tmp_path], capture_output=True, text=True,
            env={**os.environ, "PATH": f"{tmp_path}:{os.environ['PATH']}", "LIBRARY": library})

    refused = package("/usr/local/lib/libfreetype.6.dylib")
    assert refused.returncode == 1 and not list(tmp_path.glob("*.pkg"))
    assert "texttoplaten loads /usr/local/lib/libfreetype.6.dylib" in refused.stderr
    assert package("/usr/lib/libcups.2.dylib").returncode == 0
    version = subprocess.check_output([PLATEN, "--version"], text=True).split()[1]
    assert f"--version {version} " in installed(tmp_path, f"Platen-{version}-*.pkg").read_text()
