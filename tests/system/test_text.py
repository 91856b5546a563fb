"""Plain text from lpr."""

import subprocess

import numpy as np
import pytest

from private_cups import PLATEN, SAMPLES
from support.paper import cropped_to_ink, sheets_in

ORDER = (SAMPLES / "order.txt").read_text(encoding="utf-8")
RECEIPT, MOBILE = "pinnacle-pp7mx", "toshiba-b-sp2d"


def lpr(queue, text, *options):
    """Through standard input, so that CUPS has no file name to go by."""
    flags = [word for option in options for word in ("-o", option)]
    subprocess.run(["lpr", "-P", queue.name, *flags], env=queue.cups.environment, check=True,
                   input=text.encode() if isinstance(text, str) else text)
    return queue.paper(*[option for option in options if option[0].isupper()])


def starts(inked):
    return np.flatnonzero(np.diff(inked.astype(int), prepend=0) == 1)


def line_tops(sheet):
    return starts(sheet.ink.any(axis=1))


def bars_per_line(sheet):
    """For a text of I's, each of which is one run of inked columns."""
    return [len(starts(sheet.ink[top:top + 4].any(axis=0))) for top in line_tops(sheet)]


def test_every_encoding_and_line_end_gives_the_same_paper(file_queue, tmp_path):
    queue = file_queue(RECEIPT)
    [wanted] = lpr(queue, ORDER)
    assert len(line_tops(wanted)) >= 7
    windows = ORDER.replace("\n", "\r\n")
    for saved in (ORDER.encode("utf-8-sig"), windows.encode(), ORDER.replace("\n", "\r").encode(),
                  windows.encode("cp1252"), ("\ufeff" + windows).encode("utf-16-le"),
                  ("\ufeff" + ORDER).encode("utf-16-be"), ORDER.encode("utf-16-le")):
        assert np.array_equal(lpr(queue, saved)[0].ink, wanted.ink), saved[:20]
        (tmp_path / "order.txt").write_bytes(saved)
        assert np.array_equal(queue.print(tmp_path / "order.txt")[0].ink, wanted.ink), saved[:20]


@pytest.mark.parametrize("model, options, columns", [
    (RECEIPT, [], 48), (RECEIPT, ["PageSize=58mmRoll"], 32), (RECEIPT, ["cpi=10"], 28),
    (MOBILE, [], 32), (MOBILE, ["PageSize=48mmRoll"], 32), ("brother-ql-1100", [], 33),
    ("brother-pj-883", [], 80), ("epson-cw-c4000", ["PageSize=Custom.4x2in"], 46)])
def test_columns(file_queue, model, options, columns):
    [sheet] = lpr(file_queue(model), "I" * (columns + 3), *options)
    assert bars_per_line(sheet) == [columns, 3]


def test_words_stay_whole(file_queue):
    [sheet] = lpr(file_queue(MOBILE), "IIIIIIIIII " * 5)
    assert bars_per_line(sheet) == [30, 20]


@pytest.mark.parametrize("model, options, pitch", [
    (RECEIPT, [], 24), (RECEIPT, ["lpi=7"], 29), (MOBILE, ["PageSize=48mmRoll"], 24)])
def test_a_long_text_is_one_evenly_spaced_receipt(file_queue, model, options, pitch):
    sheets = lpr(file_queue(model), "I\n" * 300, *options)
    assert len(sheets) == 1
    assert list(np.diff(line_tops(sheets[0]))) == [pitch] * 299
    assert sheets[0].ink.shape[0] < 300 * pitch + 300


def test_labels_take_pages_and_form_feeds(file_queue):
    queue = file_queue(MOBILE)
    text = "I\n" * 15 + "\fII\n"
    assert [bars_per_line(sheet) for sheet in lpr(queue, text)] == [[1] * 12, [1] * 3, [2]]
    assert [bars_per_line(sheet) for sheet in lpr(queue, text, "page-ranges=2-3")] == [[1] * 3, [2]]


def test_landscape_turns_the_same_dots(file_queue):
    queue = file_queue(MOBILE)
    [upright], [turned] = lpr(queue, "Fig 7"), lpr(queue, "Fig 7", "landscape")
    assert np.array_equal(cropped_to_ink(turned.ink), np.rot90(cropped_to_ink(upright.ink)))


def test_a_narrow_label_is_printed_along_its_length(file_queue):
    [sheet] = lpr(file_queue("brother-ql-1100"), "I" * 30, "PageSize=29x90mm")
    assert len(line_tops(sheet)) == 30


@pytest.mark.parametrize("options", [[], ["cpi=12", "lpi=5"]])
def test_boxes_are_closed(file_queue, options):
    [sheet] = lpr(file_queue(RECEIPT), "┌───┐\n│   │\n│   │\n└───┘\n", *options)
    box = cropped_to_ink(sheet.ink)
    assert box[0].all() and box[-1].all() and box[:, 0].all() and box[:, -1].all()


def test_a_character_without_a_font_is_marked_and_reported(file_queue, tmp_path):
    queue = file_queue(RECEIPT)
    (tmp_path / "odd.txt").write_text("I \U0010FFFD I", encoding="utf-8")
    job = queue.cups.submit(queue.name, tmp_path / "odd.txt")
    assert np.array_equal(queue.paper()[0].ink, lpr(queue, "I \uFFFD I")[0].ink)
    assert "No installed font has U+10FFFD" in queue.cups.job_log(job)


@pytest.mark.parametrize("option, cause", [("cpi=lots", "cpi=lots"), ("lpi=0", "lpi=0"),
                                           ("cpi=0.5", "too large")])
def test_a_bad_pitch_is_refused(file_queue, option, cause):
    with pytest.raises(RuntimeError, match=cause):
        lpr(file_queue(MOBILE), "text", option)


@pytest.mark.parametrize("name, encoding", [("order.txt", "utf-8"), ("order", "utf-16")])
def test_preview_shows_the_same_paper(file_queue, name, encoding, tmp_path):
    (tmp_path / name).write_text(ORDER, encoding=encoding)
    subprocess.run([PLATEN, "preview", "-m", RECEIPT, "-o", "cpi=12", "-d", tmp_path / "preview",
                    tmp_path / name], check=True)
    [shown], [printed] = sheets_in(tmp_path / "preview"), lpr(file_queue(RECEIPT), ORDER, "cpi=12")
    assert np.array_equal(shown.ink, printed.ink)


def test_each_part_of_a_text_takes_only_its_own_length_of_tape(file_queue):
    long, short = lpr(file_queue("brother-ql-1100"), "I\n" * 20 + "\f" + "I\n" * 8)
    pitch = np.diff(line_tops(long))[0] * 25.4 / 300
    assert long.millimetres[1] - short.millimetres[1] == pytest.approx(12 * pitch, abs=0.5)
