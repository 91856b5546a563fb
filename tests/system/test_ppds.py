import ctypes
import ctypes.util
import filecmp
import subprocess

import pytest

from private_cups import ROOT, SEARCH_PATH

PPDS = sorted((ROOT / "ppd").glob("*.ppd"))


@pytest.mark.parametrize("ppd", PPDS, ids=lambda path: path.stem)
def test_cupstestppd_passes(ppd):
    # The filters are not installed where cupstestppd looks for them.
    result = subprocess.run(["cupstestppd", "-I", "filters", ppd], capture_output=True, text=True,
                            env={"PATH": SEARCH_PATH})
    assert result.returncode == 0, result.stdout


def test_generated_files_match_the_catalogue(tmp_path):
    subprocess.run([ROOT / "scripts/generate", tmp_path], check=True)
    for folder in ("drv", "ppd"):
        names = sorted(path.name for path in (tmp_path / folder).iterdir())
        assert names == sorted(path.name for path in (ROOT / folder).iterdir())
        same, _, _ = filecmp.cmpfiles(ROOT / folder, tmp_path / folder, names, shallow=False)
        assert same == names, "Run scripts/generate"


def reason_text(ppd, reason):
    """What libcups gives a print dialog for a printer-state-reasons keyword."""
    cups = ctypes.CDLL(ctypes.util.find_library("cups"))
    cups.ppdOpenFile.restype = ctypes.c_void_p
    cups.ppdLocalizeIPPReason.restype = ctypes.c_char_p
    opened = ctypes.c_void_p(cups.ppdOpenFile(bytes(ppd)))
    buffer = ctypes.create_string_buffer(256)
    text = cups.ppdLocalizeIPPReason(opened, reason.encode(), None, buffer, ctypes.c_size_t(256))
    cups.ppdClose(opened)
    return text


@pytest.mark.parametrize("reason, text", [
    ("com.platen.stalled-warning", b"The printer is not taking data."),
    ("com.platen.calibration-failed-error", b"The paper sensor could not be calibrated."),
    ("media-empty-error", b"The printer is out of paper."),
    ("offline-report", b"The printer is off or cannot be reached."),
])
def test_cups_finds_the_text_of_a_reason(reason, text):
    assert reason_text(PPDS[0], reason) == text
