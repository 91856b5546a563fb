"""Documents through a real scheduler."""

import subprocess

import numpy as np
import pytest
from PIL import Image

from families import FAMILIES
from private_cups import RENDERERS, ROOT, SAMPLES, cups_folder
from support.documents import numbered_pdf, page_numbers
from support.paper import barcodes_of, sheets_in

every_family = pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.name)


def test_demo_prints_every_barcode_on_every_family(tmp_path):
    subprocess.run(["/usr/bin/python3", ROOT / "scripts/lib/demo.py", "-d", tmp_path], check=True)
    for family in FAMILIES:
        assert sheets_in(tmp_path / family.model)[0].barcodes() == barcodes_of(family.sample)


@pytest.mark.every_renderer
@every_family
def test_pdf(file_queue, family, renderer):
    queue = file_queue(family.model, *family.options)
    job = queue.cups.submit(queue.name, SAMPLES / family.sample)
    [sheet] = queue.paper()
    assert sheet.barcodes() == barcodes_of(family.sample)
    assert f"filter/{RENDERERS[renderer]} (PID" in queue.cups.job_log(job)


@pytest.mark.parametrize("command_set", ["ESCP", "Raster"])
def test_address_label_in_both_brother_languages(file_queue, command_set):
    queue = file_queue("brother-ql-1110nwb", "PageSize=62x29mm")
    [sheet] = queue.print(SAMPLES / "address-62x29mm.pdf", f"CommandSet={command_set}")
    assert sheet.barcodes() == barcodes_of("address-62x29mm.pdf")


def picture_of(pdf, path):
    subprocess.run(["pdftoppm", "-r", "300", "-png", "-singlefile", pdf, path.with_suffix("")],
                   check=True)
    Image.open(path.with_suffix(".png")).save(path, dpi=(300, 300))
    return path


@pytest.mark.parametrize("client, suffix", [("lp", "png"), ("lpr", "jpg")])
@every_family
def test_picture(file_queue, family, client, suffix, tmp_path):
    picture = picture_of(numbered_pdf(tmp_path / "7.pdf", 1, first=7), tmp_path / f"7.{suffix}")
    # Filling A4 would make bars of 3 to 10 mm, which ZBar does not read.
    options = ["PageSize=Custom.210x60mm"] if family.name == "pocketjet" else family.options
    queue = file_queue(family.model, *options)
    queue.cups.run(client, "-d" if client == "lp" else "-P", queue.name, picture)
    assert page_numbers(queue.paper()) == [7]


def test_pdf_with_lpr(file_queue):
    queue = file_queue("toshiba-b-sp2d")
    queue.cups.run("lpr", "-P", queue.name, SAMPLES / "shelf-48x40mm.pdf")
    assert queue.paper()[0].barcodes() == barcodes_of("shelf-48x40mm.pdf")


def text_lines(sheets):
    inked = np.concatenate([np.append(sheet.ink.any(axis=1), False) for sheet in sheets])
    return int(np.sum(inked[:-1] & ~inked[1:]))


@pytest.mark.parametrize("client", ["lp", "lpr"])
@every_family
def test_text(file_queue, family, client, tmp_path):
    (tmp_path / "note.txt").write_text("ONE\nTWO\nTHREE\n")
    queue = file_queue(family.model, *family.options)
    queue.cups.run(client, "-d" if client == "lp" else "-P", queue.name, tmp_path / "note.txt")
    assert text_lines(queue.paper()) == 3


@pytest.mark.every_renderer
@every_family
def test_cups_test_page(file_queue, family):
    queue = file_queue(family.model, *family.options)
    [sheet] = queue.print(cups_folder("datadir") / "data/testprint")
    assert 0.002 < sheet.ink.mean() < 0.5


COLLATED, UNCOLLATED = [1, 2, 1, 2, 1, 2], [1, 1, 1, 2, 2, 2]
both_orders = pytest.mark.parametrize("collate, order", [("True", COLLATED), ("False", UNCOLLATED)])


@pytest.mark.every_renderer
@both_orders
@every_family
def test_copies_of_a_pdf(file_queue, family, collate, order, tmp_path):
    sizes = {"ql": (62, 29), "pocketjet": (210, 40), "colorworks": (50, 30), "pp7mx": (80, 40)}
    width, length = sizes.get(family.name, (48, 40))
    size = f"{width}x{length}mm"
    queue = file_queue(family.model, "PageSize=" + ("Custom." if width >= 80 else "") + size)
    cut = ["Cut=Page"] if family.name == "pp7mx" else []
    sheets = queue.print(numbered_pdf(tmp_path / "two.pdf", 2, (width, length)),
                         f"Collate={collate}", *cut, copies=3)
    assert page_numbers(sheets) == order


@both_orders
def test_copies_of_text(file_queue, collate, order, tmp_path):
    (tmp_path / "two.txt").write_text("ONE\n\fTWO\nTWO\n")
    sheets = file_queue("toshiba-b-sp2d").print(tmp_path / "two.txt", f"Collate={collate}",
                                                copies=3)
    assert [text_lines([sheet]) for sheet in sheets] == order


@pytest.mark.parametrize("collate", ["True", "False"])
@pytest.mark.parametrize("model", ["toshiba-b-sp2d", "epson-cw-c4000"])
def test_copies_of_a_picture(file_queue, model, collate, tmp_path):
    picture = picture_of(numbered_pdf(tmp_path / "1.pdf", 1), tmp_path / "1.png")
    queue = file_queue(model, *(["PageSize=50x30mm"] if "epson" in model else []))
    assert page_numbers(queue.print(picture, f"Collate={collate}", copies=3)) == [1, 1, 1]


@both_orders
def test_copies_of_a_picture_that_takes_two_pages(file_queue, collate, order, tmp_path):
    picture = Image.new("L", (300, 500), "white")
    for top in (100, 340, 380):
        picture.paste(0, (50, top, 250, top + 20))
    picture.save(tmp_path / "tall.png")
    sheets = file_queue("toshiba-b-sp2d").print(tmp_path / "tall.png", f"Collate={collate}",
                                                "ppi=200", "orientation-requested=3",
                                                copies=3)
    assert [text_lines([sheet]) for sheet in sheets] == order


@pytest.mark.parametrize("options, cuts", [(["Cut=Page"], 5), (["Cut=Page", "CutEvery=2"], 3),
                                           (["Cut=Job"], 1), (["Cut=None"], 0)])
@pytest.mark.parametrize("model, size", [("brother-ql-1100", "62x29mm"),
                                         ("epson-cw-c4000", "50x30mm"),
                                         ("pinnacle-pp7mx", "Custom.58x29mm")])
def test_cuts(file_queue, model, size, options, cuts, tmp_path):
    sheets = file_queue(model, f"PageSize={size}").print(
        numbered_pdf(tmp_path / "five.pdf", 5, (50, 29)), *options)
    assert page_numbers(sheets) == [1, 2, 3, 4, 5]
    assert sum(sheet.cut != "no" for sheet in sheets) == cuts
