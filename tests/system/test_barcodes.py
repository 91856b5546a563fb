"""Barcode snapping through a real scheduler. docs/barcodes.md gives the method."""

import random
import string

import numpy as np
import pytest
from reportlab.graphics import renderPDF
from reportlab.graphics.barcode import createBarcodeDrawing
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from private_cups import SAMPLES
from support.paper import barcodes_of, cropped_to_ink
from support.symbols import (LINEAR, MARK, Symbol, cut_out, draw_symbol, has_exact_modules,
                             random_symbols, read_with_zbar, read_with_zxing, save_pictures,
                             start_page, symbols_pdf, verdicts, zint)

pytestmark = pytest.mark.every_renderer
PRINTER, DPI, ROLL_MM = "pinnacle-pp7mx", 203, (80, 297)
NARROW = "narrow-barcodes-48x40mm.pdf"


class Survey:
    """500 symbols in one PDF, and which of them can be read before it is printed."""

    def __init__(self, folder, seed=1):
        self.symbols = random_symbols(500, seed)
        self.pdf = symbols_pdf(folder / "symbols.pdf", self.symbols)
        sources = [symbol.source() for symbol in self.symbols]
        self.readable = np.array(verdicts(self.symbols, sources, folder)) == "read"
        self.vector_linear = np.array([symbol.form == "vector" and symbol.kind in LINEAR
                                       for symbol in self.symbols])

    def print_on(self, queue, *options):
        """Each symbol's verdict, and whether its modules are exact."""
        pieces = cut_out(self.symbols, queue.print(self.pdf, *options))
        return (np.array(verdicts(self.symbols, pieces, queue.folder / "pieces")),
                np.array(list(map(has_exact_modules, self.symbols, pieces))))


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    return Survey(tmp_path_factory.mktemp("survey"))


def test_seeded_symbols_scan(file_queue, survey):
    verdict, exact = survey.print_on(file_queue(PRINTER, "Cut=Page"))
    assert survey.readable.sum() >= 480
    assert (verdict[survey.readable] == "read").mean() >= 0.99
    assert "wrong" not in verdict
    assert exact[survey.vector_linear].mean() >= 0.95


def test_every_character_of_every_symbology_is_known(file_queue, tmp_path):
    def pieces(text, length):
        return [text[start:start + length] for start in range(0, len(text), length)]

    letters = string.ascii_uppercase + string.digits + "-. $/+%"
    texts = {"code128": [*pieces("".join(f"{n:02}" for n in range(100)), 20), "a\t\tb", "\t\tab"],
             "code39": pieces(letters, 11),
             "code93": pieces(letters + "a;!\t", 12),
             "codabar": ["A0123456789B", "C-$:/.+D"],
             "ean13": ["9638507", *(f"{n}{n}234567890{n}" for n in range(10))],
             "upce": [f"{n % 2}{n // 2}2345{last}"
                      for n in range(20) for last in (n % 3, 3 + n % 7)]}
    symbols = [Symbol(kind, text, zint(kind, text), 2.3) for kind in texts for text in texts[kind]]
    sheets = file_queue(PRINTER, "Cut=Page").print(symbols_pdf(tmp_path / "all.pdf", symbols))
    assert [symbol.text for symbol, ink in zip(symbols, cut_out(symbols, sheets))
            if not has_exact_modules(symbol, ink)] == []


def narrow_sample_texts(queue, *options):
    """What both readers agree on."""
    paths = [sheet.path for sheet in queue.print(SAMPLES / NARROW, *options)]
    return sorted(text for zbar, zxing in zip(read_with_zbar(paths), read_with_zxing(paths))
                  for text in zbar & zxing)


def test_every_narrow_sample_scans(file_queue):
    assert narrow_sample_texts(file_queue("toshiba-b-sp2d")) == barcodes_of(NARROW)


def on_and_off(file_queue, folder, draw):
    """The ink of one page, from its mark on, with snapping and without. `draw` counts dots."""
    canvas = Canvas(str(folder / "page.pdf"), pagesize=(ROLL_MM[0] * mm, ROLL_MM[1] * mm))
    start_page(canvas, ROLL_MM, 4.5, DPI)
    canvas.rect(0, 0, MARK, MARK, stroke=0, fill=1)
    draw(canvas)
    canvas.save()
    papers = [file_queue(PRINTER).print(folder / "page.pdf", *options)
              for options in ([], ["SnapBarcodes=Off"])]
    return [cropped_to_ink(sheet.ink) for [sheet] in papers]


def write(canvas, left, base, text, size, font="Helvetica"):
    canvas.saveState()
    canvas.transform(1, 0, 0, -1, left, base)
    canvas.setFont(font, size)
    canvas.drawString(0, 0, text)
    canvas.restoreState()


def stripes(canvas, left, top, widths, height):
    for index, width in enumerate(widths):
        if index % 2 == 0:
            canvas.rect(left, top, width, height, stroke=0, fill=1)
        left += width


def draw_lookalikes(canvas):
    rng = random.Random(1)
    # Some have as many bars, and the same widths, as a symbol of each kind.
    patterns = [[2.3] * 59, [1.7, 4.1] * 30, [3.3, 3.3, 6.6, 3.3] * 17]
    patterns += [[2.4 * rng.choice(widths) for _ in range(count)] for widths, count in
                 [((1, 2, 3, 4), 59), ((1, 2, 3, 4), 43), ((1, 1, 2, 3), 55), ((1, 3), 47),
                  ((1, 1, 2), 69), ((1, 1, 2), 55)]]
    for index, widths in enumerate(patterns):
        stripes(canvas, 20.3, 20 + 50 * index, widths, 40)
        canvas.saveState()
        canvas.transform(0, 1, 1, 0, 0, 0)
        stripes(canvas, 500.3, 20 + 50 * index, widths, 40)
        canvas.restoreState()
    canvas.setLineWidth(1.4)
    canvas.grid([20 + 17.3 * column for column in range(31)],
                [950 + 21.7 * row for row in range(22)])
    for line in range(24):
        text = rng.choice(["Il1|lI!i" * 5, "Total 1,111.11 mill illicit 01234", "|| | |||" * 5])
        write(canvas, 20, 1460 + 30 * line, text, 12 + line * 0.7,
              ("Helvetica", "Times-Bold", "Courier")[line % 3])


def test_tables_stripes_rules_and_text_are_unchanged(file_queue, tmp_path):
    on, off = on_and_off(file_queue, tmp_path, draw_lookalikes)
    assert len(on) > 2000 and np.array_equal(on, off)


def test_neighbours_are_untouched(file_queue, tmp_path):
    """Each symbol would grow to the nearest whole module, if a frame and text left it room."""
    cells = zint("code128", "12345678")
    symbols = [Symbol("code128", "12345678", cells, module, left=60.4, top=40.3 + 120 * row)
               for row, module in enumerate((2.7, 3.6, 1.7))]

    def bars(symbol):
        left, top = symbol.left + 11 * symbol.module, symbol.top + 2 * symbol.module
        height = symbol.size()[1] - 4 * symbol.module
        return left, top, left + cells.size * symbol.module, top + height

    def draw(canvas):
        for symbol in symbols:
            draw_symbol(canvas, symbol)
            left, top, right, bottom = bars(symbol)
            canvas.rect(left - 24, top - 5, right - left + 80, bottom - top + 30)
            write(canvas, right + 24, top + 30, "kg", 24)
            write(canvas, left, bottom + 19, symbol.text, 22)

    on, off = on_and_off(file_queue, tmp_path, draw)
    changed = on != off
    for symbol in symbols:
        left, top, right, bottom = map(round, bars(symbol))
        box = np.s_[top - 2:bottom + 2, left - 2:right + 2]
        changed[box] = False
        assert has_exact_modules(symbol, on[box]) == (symbol.module > 2)
    assert not changed.any()


@pytest.mark.parametrize("module", [1.7, 2.4, 2.7])
def test_ean_keeps_its_guards_and_digits(file_queue, tmp_path, module):
    text = "4006381333931"

    def draw(canvas):
        canvas.transform(1, 0, 0, -1, 100.3, 200)
        renderPDF.draw(createBarcodeDrawing("EAN13", value=text[:12], barWidth=module,
                                            barHeight=120, fontSize=9 * module), canvas, 0, 0)

    on, off = (cropped_to_ink(ink[2 * MARK:]) for ink in on_and_off(file_queue, tmp_path, draw))
    assert has_exact_modules(Symbol("ean13", text, zint("ean13", text), module), on[:60])
    assert read_with_zbar(save_pictures([on], tmp_path)) == [{text}]

    def bar_lengths(ink):
        """The shortest and the longest, from below the ragged top that a halftoner may leave."""
        lengths = 4 + (~np.pad(ink[4:, ink[4:60].all(axis=0)], ((0, 1), (0, 0)))).argmax(axis=0)
        return np.array([lengths.min(), lengths.max()])

    assert np.abs(bar_lengths(on) - bar_lengths(off)).max() <= 1
    assert np.ptp(bar_lengths(on)) > 3 * module
    foot = bar_lengths(on)[0] + 2
    assert on[foot:].mean() == pytest.approx(off[foot:].mean(), rel=0.2)
