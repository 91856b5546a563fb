import ctypes
import ctypes.util
import filecmp
import json
import re
import subprocess
import sys

import pytest

from private_cups import BUILD, ROOT, SEARCH_PATH
from support.programs import platen

PPDS = sorted((ROOT / "ppd").glob("*.ppd"))
LANGUAGES = sorted(path.stem for path in (ROOT / "po").glob("*.po"))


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


@pytest.mark.parametrize("ppd", PPDS, ids=lambda path: path.stem)
def test_every_text_is_in_every_language(ppd):
    source = ppd.read_text(encoding="utf-8")
    options = re.findall(r"^\*OpenUI \*(?!PageRegion)(\w+)/", source, re.M)
    groups = re.findall(r"^\*OpenGroup: (\w+)/", source, re.M)
    texts = re.findall(r"^\*([\w.]+) ([^/:\s]+)/([^:]+):", source, re.M)
    needed = {("Translation", keyword) for keyword in options + groups}
    needed |= {(name, keyword) for name, keyword, text in texts
               if name in (*options, "cupsIPPReason") and not re.fullmatch(r"[-\d.]+", text)}
    assert {("Translation", "PageSize"), ("cupsIPPReason", "cover-open-error")} <= needed
    assert f'*cupsLanguages: "en {" ".join(LANGUAGES)}"' in source
    present = {(name, keyword) for name, keyword, _ in texts}
    for language in LANGUAGES:
        assert not {(f"{language}.{name}", keyword) for name, keyword in needed} - present


@pytest.mark.parametrize("old, new, words", [
    ('"Papierformat"', '""', 'no translation of "Media Size"'),
    ('"Etikett # x # mm"', '"Etikett # mm"', 'keep every # of "# x # mm label"'),
    ('"Papierformat"', '"Papier: Format"', "have none of"),
    ('"Papierformat"', f'"{"ä" * 41}"', "80 bytes"),
    ('msgid "Never"', 'msgid "No"', '"No" twice'),
    ('msgid "Never"', 'msgctxt "Never"', "not understood"),
], ids=["missing", "number", "colon", "long", "twice", "context"])
def test_a_faulty_catalogue_is_refused(old, new, words, tmp_path):
    german = (ROOT / "po/de.po").read_text(encoding="utf-8")
    (tmp_path / "de.po").write_text(german.replace(old, new), encoding="utf-8")
    result = subprocess.run([BUILD / "cli/write-drv", "de.po"], cwd=tmp_path, capture_output=True,
                            text=True)
    assert result.returncode != 0 and words in result.stderr


@pytest.mark.parametrize("locale, texts", [
    ("de_AT", ["Abschneiden", "Etikett 2,25 x 1,25 Zoll", "Eine Abdeckung ist offen."]),
    ("fr_FR", ["Coupe", "Étiquette 2,25 x 1,25 po", "Un capot est ouvert."]),
    ("es_MX", ["Corte", "Etiqueta de 2,25 x 1,25 pulg.", "Hay una tapa abierta."]),
    ("ja_JP", ["カット", "2.25 x 1.25 インチ ラベル", "カバーが開いています。"]),
    ("en_GB", ["Cut", "2.25 x 1.25 in label", "A cover is open."]),
])
def test_a_queue_speaks_the_users_language(locale, texts, cups, file_queue):
    queue = file_queue("epson-cw-c4000")
    # libcups settles on a language once in a process.
    shown = subprocess.check_output(
        [sys.executable, ROOT / "tests/system/support/dialog_texts.py", queue.name, "Cut",
         "2.25x1.25in", "cover-open-error"],
        env={"CUPS_SERVER": cups.environment["CUPS_SERVER"], "HOME": cups.environment["HOME"],
             "LANG": f"{locale}.UTF-8"})
    assert json.loads(shown) == texts


def test_the_model_table_matches_the_catalogue():
    listed = [re.split(" {2,}", line) for line in platen("models").stdout.splitlines()]
    rows = re.findall(r"^\| `(.+?)` \| (.+?) \| (.+?) \| (.+?) \|$",
                      (ROOT / "docs/models.md").read_text(), re.M)
    assert list(map(list, rows)) == listed
