"""Fit=Auto, through a real scheduler."""

import subprocess
from pathlib import Path

import numpy as np
import pytest
from PIL import Image
from pytest import approx
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.lib.units import mm

from private_cups import SAMPLES, option_flags
from support import layouts
from support.documents import numbered_pdf, page_numbers
from support.layouts import A4, LETTER, blocks, carrier_page, marked_page
from support.paper import barcodes_of, cropped_to_ink, sheets_in
from support.programs import platen, run_filter

CHROMIUM = Path(__file__).parent / "chromium"
QL, RECEIPT = "brother-ql-1100", "pinnacle-pp7mx"
QL_4X6 = (QL, "PageSize=102x152mm")
INKJET_4X6 = ("epson-cw-c4000", "ColorModel=Gray", "Halftone=Threshold")
every_renderer = pytest.mark.every_renderer


def ink_size(sheet):
    height, width = cropped_to_ink(sheet.ink).shape
    return width * 25.4 / sheet.dpi[0], height * 25.4 / sheet.dpi[1]


def ink_corner(sheet):
    rows, columns = np.nonzero(sheet.ink)
    return columns.min() * 25.4 / sheet.dpi[0], rows.min() * 25.4 / sheet.dpi[1]


def marked_corner(sheet):
    ink = cropped_to_ink(sheet.ink)
    side = min(ink.shape) // 6
    corners = {"top left": ink[:side, :side], "top right": ink[:side, -side:],
               "bottom left": ink[-side:, :side], "bottom right": ink[-side:, -side:]}
    [name] = [name for name, dots in corners.items() if dots.mean() > 0.8]
    return name


def has_whole_border(sheet):
    ink = cropped_to_ink(sheet.ink)
    return all(side.any(axis=0).mean() > 0.99
               for side in (ink[:3], ink[-3:], ink.T[:3], ink.T[-3:]))


def prefiltered(model, document, options=""):
    result = run_filter(model, document.read_bytes(), options, name="pdftoplaten")
    assert result.returncode == 0 and b"ERROR" not in result.stderr
    return result.stdout


@every_renderer
@pytest.mark.parametrize("sample", ["shipping-on-a4.pdf", "shipping-sideways-on-letter.pdf"])
def test_carrier_samples_give_one_full_size_label(file_queue, sample):
    queue = file_queue(*INKJET_4X6)
    job = queue.cups.submit(queue.name, SAMPLES / sample)
    [sheet] = queue.paper()
    assert sheet.barcodes() == barcodes_of(sample)
    assert ink_size(sheet) == approx((96.5, 147.3), abs=0.4) and has_whole_border(sheet)
    ink = cropped_to_ink(sheet.ink)
    assert ink[:len(ink) // 2].mean() < ink[len(ink) // 2:].mean(), "the bars belong at the bottom"
    assert "Printed only the label on page 1" in queue.cups.job_log(job)


@every_renderer
@pytest.mark.parametrize("sample", ["shipping-4x6.pdf", "shipping-sideways-on-letter.pdf"])
def test_a_frame_survives_wide_margins(file_queue, sample):
    [sheet] = file_queue(*QL_4X6).print(SAMPLES / sample)
    assert sheet.barcodes() == barcodes_of(sample)
    assert has_whole_border(sheet) and ink_size(sheet)[1] == approx(140.5, abs=0.5)


@every_renderer
@pytest.mark.parametrize("outline, turn, size, fold_line", [
    (None, 0, A4, False), (None, 270, LETTER, False), (None, 0, A4, True),
    ("dashed", 180, A4, False), ("dashed", 90, LETTER, True)])
def test_label_without_a_frame(file_queue, outline, turn, size, fold_line, tmp_path):
    page = carrier_page(tmp_path / "page.pdf", lambda canvas: layouts.label(canvas, outline), turn,
                        size, fold_line)
    [sheet] = file_queue(*QL_4X6).print(page)
    assert sheet.barcodes() == [layouts.TRACKING]
    assert ink_size(sheet) == approx(layouts.LABEL_INK, abs=0.4)
    assert marked_corner(sheet) == "top left"


def label_picture(folder, dpi=203):
    with layouts.document(folder / "label.pdf", (101.6, 152.4)) as canvas:
        layouts.label(canvas)
    subprocess.run(["pdftoppm", "-r", str(dpi), "-gray", "-png", "-singlefile",
                    folder / "label.pdf", folder / "label"], check=True)
    return folder / "label.png"


@every_renderer
def test_label_as_one_image_on_tape(file_queue, tmp_path):
    picture = str(label_picture(tmp_path))
    page = carrier_page(tmp_path / "page.pdf",
                        lambda canvas: canvas.drawImage(picture, 0, 0, 101.6, 152.4), 90)
    [sheet] = file_queue(QL, "PageSize=102mmRoll").print(page)
    assert sheet.barcodes() == [layouts.TRACKING]
    assert ink_size(sheet) == approx(layouts.LABEL_INK, abs=0.5)
    assert marked_corner(sheet) == "top left"


@every_renderer
def test_label_saved_by_chromium(file_queue):
    [sheet] = file_queue(*QL_4X6).print(CHROMIUM / "parcel.pdf")
    assert sheet.barcodes() == [layouts.TRACKING]
    width, height = ink_size(sheet)
    assert 78 < width < 85 and 80 < height < 95


@every_renderer
def test_an_invoice_prints_whole(file_queue):
    queue = file_queue(*QL_4X6)
    job = queue.cups.submit(queue.name, SAMPLES / "invoice-a4.pdf")
    [sheet] = queue.paper()
    width, height = ink_size(sheet)
    assert width == approx(98.5, abs=0.6) and height / width == approx(222 / 162, abs=0.02)
    assert "left out" not in queue.cups.job_log(job)


def test_fit_page_keeps_the_instructions(file_queue):
    [sheet] = file_queue(*QL_4X6).print(SAMPLES / "shipping-on-a4.pdf", "Fit=Page")
    assert ink_size(sheet)[0] == approx(118.3 * 98.5 / 210, abs=1)


TURNS = {3: "top left", 4: "bottom left", 5: "top right", 6: "bottom right"}


@every_renderer
@pytest.mark.parametrize("stock, shape, unasked, asked", [
    ("62x100mm", "tall", "top left", TURNS),
    ("62x100mm", "wide", "bottom left", TURNS),
    ("102x51mm", "tall", "bottom left", TURNS),
    ("102x51mm", "wide", "top left", {**TURNS, 4: "top left", 5: "bottom right"})])
def test_corner_marks(file_queue, stock, shape, unasked, asked, tmp_path):
    queue = file_queue(QL, f"PageSize={stock}")
    own = marked_page(tmp_path / "own.pdf", (90, 50) if shape == "wide" else (50, 90))
    jobs = [(own, [], unasked), (CHROMIUM / f"{shape}.pdf", [], unasked),
            (own, ["landscape"], asked[4])]
    jobs += [(CHROMIUM / f"{shape}.pdf", [f"orientation-requested={number}"], corner)
             for number, corner in asked.items()]
    for document, options, corner in jobs:
        [sheet] = queue.print(document, *options)
        assert (marked_corner(sheet), has_whole_border(sheet)) == (corner, True), options


@every_renderer
@pytest.mark.parametrize("size, corner, ink", [((62, 29), "top left", (54, 21)),
                                               ((100, 62), "bottom left", (54, 92))])
def test_only_a_page_too_wide_for_the_tape_is_turned(file_queue, size, corner, ink, tmp_path):
    [sheet] = file_queue(QL).print(marked_page(tmp_path / "page.pdf", size))
    assert marked_corner(sheet) == corner and ink_size(sheet) == approx(ink, abs=0.3)


@every_renderer
@pytest.mark.parametrize("model, stock, size", [(QL, "102x152mm", (101.6, 152.4)),
                                                ("toshiba-b-sp2d", "48x40mm", (48, 40)),
                                                ("brother-pj-883", "A4", A4)])
def test_a_page_of_the_stocks_size_stays_where_it_is(file_queue, model, stock, size, tmp_path):
    page = blocks(tmp_path / "page.pdf", size, [(9, 11, 30, 20)])
    assert prefiltered(model, page, f"PageSize={stock}") == page.read_bytes()
    [sheet] = file_queue(model, f"PageSize={stock}").print(page)
    assert ink_corner(sheet) == approx((9, 11), abs=0.4)
    assert ink_size(sheet) == approx((30, 20), abs=0.3)


@every_renderer
def test_a_slightly_larger_page_takes_one_label(file_queue, tmp_path):
    [sheet] = file_queue("toshiba-b-sp2d").print(marked_page(tmp_path / "page.pdf", (54, 44)))
    assert has_whole_border(sheet) and ink_size(sheet) == approx((46, 36), abs=0.3)


@every_renderer
@pytest.mark.parametrize("queue, width, length", [
    ([RECEIPT], 80, 2000), ([RECEIPT, "PageSize=58mmRoll"], 58, 400), ([QL], 62, 297),
    (["toshiba-b-sp2d", "PageSize=48mmRoll"], 48, 400),
    ([*INKJET_4X6, "PageSize=2inRoll"], 50.8, 200),
    (["brother-pj-883", "PageSize=210mmRoll"], 210, 320)])
def test_a_roll_takes_any_length_at_full_size(file_queue, queue, width, length, tmp_path):
    left = width / 2 - 20
    page = blocks(tmp_path / "long.pdf", (width, length),
                  [(left, 10, 40, 5), (left, length - 25, 10, 5)])
    printer = file_queue(*queue)
    [sheet] = printer.print(page)
    assert ink_size(sheet) == approx((40, length - 30), abs=0.6)
    [short] = printer.print(blocks(tmp_path / "short.pdf", (width, 50), [(left, 10, 40, 5)]))
    assert ink_corner(sheet)[0] == approx(ink_corner(short)[0], abs=0.3)


@every_renderer
@pytest.mark.parametrize("model, width", [(RECEIPT, 80), (QL, 62)])
def test_paper_follows_the_content_and_not_the_page(file_queue, model, width, tmp_path):
    queue = file_queue(model)
    used = []
    for length in (100, 297, 2000):
        [sheet] = queue.print(blocks(tmp_path / "page.pdf", (width, length), [(10, 10, 40, 50)]))
        assert ink_size(sheet) == approx((40, 50), abs=0.3)
        used.append(sheet.millimetres[1])
    assert max(used) - min(used) < 1 and max(used) < 90


@every_renderer
def test_office_pages_fill_a_receipt_at_one_scale(file_queue, tmp_path):
    pages = blocks(tmp_path / "a4.pdf", A4, [(33, 30, 144, 20)], [(33, 30, 60, 20)])
    first, second = file_queue(RECEIPT, "Cut=Page").print(pages)
    assert ink_size(first) == approx((72, 10), abs=0.4)
    assert ink_size(second) == approx((30, 10), abs=0.4)
    assert ink_corner(first)[0] == ink_corner(second)[0]


@every_renderer
@pytest.mark.parametrize("options, copies, order", [
    (["page-ranges=2-3"], 1, [2, 3]), (["outputorder=reverse"], 1, [3, 2, 1]),
    (["Collate=True"], 2, [1, 2, 3, 1, 2, 3]), (["Collate=False"], 2, [1, 1, 2, 2, 3, 3])])
def test_fitted_pages_are_still_chosen_and_copied(file_queue, options, copies, order, tmp_path):
    pages = numbered_pdf(tmp_path / "three.pdf", 3, (60, 50))
    assert page_numbers(file_queue("toshiba-b-sp2d").print(pages, *options, copies=copies)) == order


def test_number_up(file_queue, tmp_path):
    [sheet] = file_queue(QL, "PageSize=62x100mm").print(numbered_pdf(tmp_path / "two.pdf", 2),
                                                        "number-up=2")
    assert page_numbers([sheet]) == [1, 2]


@pytest.mark.parametrize("option, is_fitted", [
    ("Fit=None", False), ("fit-to-page", False), ("print-scaling=none", False),
    ("print-scaling=fill", False), ("number-up=4", False), ("mirror", False),
    ("number-up=1 print-scaling=auto nofit-to-page page-border=none", True)])
def test_a_layout_that_the_user_asks_for_is_left_to_cups(option, is_fitted):
    sample = SAMPLES / "shipping-on-a4.pdf"
    assert (prefiltered(QL, sample, option) != sample.read_bytes()) == is_fitted


def with_page_keys(path, keys):
    """Adds to the one page of a PDF from reportlab. Readers repair the offsets."""
    plain = path.read_bytes().replace(b"/Rotate 0", b"")
    path.write_bytes(plain.replace(b"/Type /Page\n", b"/Type /Page " + keys.encode() + b"\n"))
    return path


@pytest.mark.parametrize("size, keys, corner, ink", [
    ((90, 50), "/Rotate 90", "top right", (42, 82)),
    ((50, 90), "/Rotate 180", "bottom right", (42, 82)),
    ((90, 50), "/Rotate -90", "bottom left", (42, 82)),
    ((30, 50), "/UserUnit 2", "top left", (44, 84)),
    ((62, 100), "/TrimBox [50 50 100 100]", "top left", (54, 92))])
def test_page_geometry(file_queue, size, keys, corner, ink, tmp_path):
    page = with_page_keys(marked_page(tmp_path / "page.pdf", size), keys)
    [sheet] = file_queue(QL, "PageSize=62x100mm").print(page)
    assert marked_corner(sheet) == corner and ink_size(sheet) == approx(ink, abs=0.3)


def test_crop_box_hides_the_rest(file_queue, tmp_path):
    page = blocks(tmp_path / "page.pdf", A4, [(0, 0, 210, 50), (110, 207, 30, 20)])
    with_page_keys(page, f"/CropBox [{100 * mm} 0 {162 * mm} {100 * mm}]")
    [sheet] = file_queue(QL, "PageSize=62x100mm").print(page)
    assert (*ink_corner(sheet), *ink_size(sheet)) == approx((10, 10, 30, 20), abs=0.4)


def test_a_form_field_prints_and_counts_as_ink(file_queue, tmp_path):
    with layouts.document(tmp_path / "form.pdf", A4) as canvas:
        canvas.rect(100, 200, 10, 10, stroke=0, fill=1)
        canvas.acroForm.textfield(x=130 * mm, y=150 * mm, width=20 * mm, height=10 * mm,
                                  value="A", borderWidth=2)
    [sheet] = file_queue(QL, "PageSize=62x100mm").print(tmp_path / "form.pdf")
    assert ink_size(sheet) == approx((50, 60), abs=0.5)


def test_encrypted_documents(file_queue, tmp_path):
    def encrypted(password, printable):
        return marked_page(tmp_path / "secret.pdf", (90, 50), encrypt=StandardEncryption(
            password, "owner", canPrint=printable, strength=40))
    [sheet] = file_queue(QL, "PageSize=62x100mm").print(encrypted("", 1))
    assert marked_corner(sheet) == "bottom left" and ink_size(sheet) == approx((42, 82), abs=0.3)
    for password, printable in (("", 0), ("user", 1)):
        refused = encrypted(password, printable)
        assert prefiltered(QL, refused) == refused.read_bytes()


@pytest.mark.parametrize("name", ["imagetoplaten", "pdftoplaten", "platentopdf"])
@pytest.mark.parametrize("data", [b"", b"%PDF-1.4\n/PlatenFittedPage\nSTATE: +paused\n"])
def test_what_cannot_be_read_passes_unchanged(name, data):
    result = run_filter(QL, data, name=name)
    assert (result.returncode, result.stdout) == (0, data)
    assert all(line.startswith(b"INFO: ") for line in result.stderr.splitlines())


@pytest.mark.parametrize("mode", ["RGBA", "LA", "P"])
@pytest.mark.parametrize("queue", [["toshiba-b-sp2d", "Fit=None"],
                                   ["epson-cw-c4000", "PageSize=50x30mm"]])
def test_transparency_prints_on_white(file_queue, queue, mode, tmp_path):
    picture = Image.new("RGBA", (400, 240), (0, 0, 0, 0))
    picture.paste((0, 0, 0, 255), (100, 80, 300, 160))
    (picture.quantize() if mode == "P" else picture.convert(mode)).save(tmp_path / "clear.png")
    [sheet] = file_queue(*queue).print(tmp_path / "clear.png")
    width, height = ink_size(sheet)
    assert width / height == approx(2.5, abs=0.1) and cropped_to_ink(sheet.ink).mean() > 0.95


@pytest.mark.parametrize("suffix, turn", [("png", 0), ("jpg", 90)])
def test_a_picture_of_a_label_takes_one_label(file_queue, suffix, turn, tmp_path):
    picture = tmp_path / f"picture.{suffix}"
    Image.open(label_picture(tmp_path)).rotate(turn, expand=True).save(picture)
    [sheet] = file_queue(*QL_4X6).print(picture)
    assert sheet.barcodes() == [layouts.TRACKING]
    assert ink_size(sheet) == approx(layouts.LABEL_INK, rel=0.1)


@pytest.mark.parametrize("suffix", ["png", "jpg"])
def test_a_scan_of_a_carriers_page(file_queue, suffix, tmp_path):
    sample = "shipping-sideways-on-letter.pdf"
    subprocess.run(["pdftoppm", "-r", "300", "-gray", "-singlefile", SAMPLES / sample,
                    tmp_path / "scan"], check=True)
    Image.open(tmp_path / "scan.pgm").save(tmp_path / f"scan.{suffix}", dpi=(300, 300))
    [sheet] = file_queue(*INKJET_4X6).print(tmp_path / f"scan.{suffix}")
    assert sheet.barcodes() == barcodes_of(sample)
    assert ink_size(sheet) == approx((96.5, 147.3), abs=0.5)


@pytest.mark.parametrize("dpi, size", [(72, (72, 24)), (300, (48.8, 16.3))])
def test_a_wide_logo_is_not_turned_on_a_receipt(file_queue, dpi, size, tmp_path):
    Image.new("L", (576, 192)).save(tmp_path / "logo.png", dpi=(dpi, dpi))
    [sheet] = file_queue(RECEIPT).print(tmp_path / "logo.png")
    assert ink_size(sheet) == approx(size, abs=0.4)


@pytest.mark.parametrize("queue, sample", [(QL_4X6, "shipping-sideways-on-letter.pdf"),
                                           ((RECEIPT,), "invoice-a4.pdf")])
def test_preview_gives_the_same_paper(file_queue, queue, sample, tmp_path):
    [printed] = file_queue(*queue).print(SAMPLES / sample)
    result = platen("preview", "-m", queue[0], *option_flags(queue[1:]), "-d", tmp_path / "preview",
                    SAMPLES / sample)
    [previewed] = sheets_in(tmp_path / "preview")
    assert np.array_equal(previewed.ink, printed.ink) and "Shrunk to" in result.stderr
