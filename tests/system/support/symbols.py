"""Seeded barcodes made by zint and laid out in PDFs, and two readers for them."""

import dataclasses
import math
import random
import re
import string
import subprocess
from xml.etree import ElementTree

import numpy as np
from PIL import Image
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

ZINT_NUMBERS = {"code128": 20, "code39": 8, "itf": 3, "ean13": 13, "qr": 58, "datamatrix": 71,
                "code93": 25, "codabar": 18, "upce": 37}
LINEAR, MATRIX = ("code128", "code39", "itf", "ean13"), ("qr", "datamatrix")
# A bitmap has whole pixels a module, or else grey edges, or else edges on the nearest pixel.
BITMAP_FORMS = ("whole", "smooth", "rounded")
BAR_HEIGHT = 48  # dots, like every length here that names no unit
MARK = 4


@dataclasses.dataclass
class Symbol:
    kind: str
    text: str
    cells: np.ndarray  # True for a dark module; one row for a linear symbol
    module: float
    turns: int = 0  # quarter turns
    form: str = "vector"
    pixel: float = 1  # the size of a bitmap's pixel
    page: int = 0
    left: float = 0  # of the quiet zone, from the page's first mark
    top: float = 0

    def grid(self):
        """The modules with their quiet zone, turned."""
        cells, quiet = self.cells, (4, 4)
        if self.kind not in MATRIX:
            cells, quiet = cells.repeat(round(BAR_HEIGHT / self.module), axis=0), (2, 11)
        return np.rot90(np.pad(cells, [(side, side) for side in quiet]), self.turns)

    def size(self):
        return tuple(modules * self.module for modules in reversed(self.grid().shape))

    def room(self):
        """Its size, with blank paper enough for a linear symbol to have two dots a module."""
        width, height = self.size()
        growth = max(1, 2 / self.module) if self.kind not in MATRIX else 1
        return (width, height * growth) if self.turns % 2 else (width * growth, height)

    def slack(self):
        """Of the room, on each side."""
        return tuple((room - side) / 2 for room, side in zip(self.room(), self.size()))

    def bitmap(self):
        """What the PDF holds; for a vector symbol, a perfect picture."""
        grey = 255.0 * ~self.grid()
        pixels = 1 if self.form == "vector" else self.module / self.pixel
        for _ in "xy":
            edges = np.arange(math.ceil(len(grey) * pixels - 1e-6) + 1)[:, None] / pixels
            cover = np.diff(np.clip(edges - np.arange(len(grey)), 0, 1), axis=0) * pixels
            grey = (255 - cover @ (255 - grey)).T
        if self.form == "rounded":
            grey = 255 * (grey >= 128)
        return Image.fromarray(np.rint(grey).astype(np.uint8))

    def source(self):
        """A picture with pixels enough to tell whether the document's own symbol can be read."""
        image = self.bitmap()
        times = 4 if self.form == "vector" else math.ceil(3 * self.pixel)
        how = Image.NEAREST if self.form == "vector" else Image.BICUBIC
        return image.resize((image.width * times, image.height * times), how)


def zint(kind, text):
    dump = subprocess.run(["zint", "-b", str(ZINT_NUMBERS[kind]), "-d", text, "--dump"],
                          capture_output=True, text=True, check=True).stdout
    cells = np.array([[bit == "1" for digit in line.replace(" ", "")
                       for bit in f"{int(digit, 16):04b}"] for line in dump.splitlines()])
    return cells[:, :np.flatnonzero(cells.any(axis=0))[-1] + 1]


def random_text(kind, rng):
    def pick(alphabet, count):
        return "".join(rng.choices(alphabet, k=count))

    letters = string.ascii_uppercase + string.digits
    if kind == "ean13":
        digits = pick("123456789", 1) + pick(string.digits, 11)
        return digits + str(-sum(int(d) * (1, 3)[i % 2] for i, d in enumerate(digits)) % 10)
    if kind == "itf":
        return pick(string.digits, rng.choice((6, 8, 10)))
    if kind == "code128" and rng.random() < 0.5:
        return pick(string.digits, rng.choice((8, 10, 12)))
    return pick(letters, rng.randint(*{"code128": (4, 6), "code39": (4, 6)}.get(kind, (6, 40))))


def random_symbols(count, seed, kinds=LINEAR + MATRIX, dpi=203):
    """Half are vector and half bitmaps of 150 to 600 dpi, at 1.5 to 4 dots a module."""
    rng = random.Random(seed)
    symbols = []
    for index in range(count):
        kind = kinds[index % len(kinds)]
        text = random_text(kind, rng)
        symbol = Symbol(kind, text, zint(kind, text), rng.uniform(1.5, 4), rng.randrange(4))
        if rng.random() < 0.5:
            symbol.form, symbol.pixel = rng.choice(BITMAP_FORMS), dpi / rng.uniform(150, 600)
        if symbol.form == "whole":
            fewest, most = symbol.module * 150 / dpi, symbol.module * 600 / dpi
            symbol.pixel = symbol.module / rng.randint(math.ceil(fewest), math.floor(most))
        symbols.append(symbol)
    return symbols


def draw_symbol(canvas, symbol):
    """The canvas counts dots, rightwards and downwards."""
    if symbol.form != "vector":
        image = symbol.bitmap()
        width, height = (side * symbol.pixel for side in image.size)
        canvas.saveState()
        canvas.transform(1, 0, 0, -1, symbol.left, symbol.top + height)
        canvas.drawImage(ImageReader(image), 0, 0, width, height)
        canvas.restoreState()
        return
    grid, module = symbol.grid(), symbol.module
    tops = [0, *np.flatnonzero((grid[1:] != grid[:-1]).any(axis=1)) + 1, len(grid)]
    for top, bottom in zip(tops, tops[1:]):
        for start, end in np.flatnonzero(np.diff(grid[top], prepend=False)).reshape(-1, 2):
            canvas.rect(symbol.left + start * module, symbol.top + top * module,
                        (end - start) * module, (bottom - top) * module, stroke=0, fill=1)


def pack(symbols, width, height):
    """Gives each symbol a place, on shelves, at any fraction of a dot."""
    rng = random.Random(len(symbols))
    page = left = shelf = 0
    top = 2 * MARK
    for symbol in sorted(symbols, key=lambda symbol: -symbol.room()[1]):
        across, down = (math.ceil(side) + 3 for side in symbol.room())
        if left + across > width:
            left, top, shelf = 0, top + shelf, 0
        if top + down > height - 2 * MARK:
            page, left, top, shelf = page + 1, 0, 2 * MARK, 0
        symbol.page = page
        symbol.left, symbol.top = np.add((left, top), symbol.slack()) + (rng.random(), rng.random())
        left, shelf = left + across, max(shelf, down)


def start_page(canvas, size_mm, margin_mm, dpi):
    """Makes the canvas count dots from the top left corner of the margins."""
    canvas.transform(72 / dpi, 0, 0, -72 / dpi, margin_mm * mm, (size_mm[1] - margin_mm) * mm)


def symbols_pdf(path, symbols, size_mm=(80, 297), margin_mm=4.5, dpi=203):
    """Places the symbols. Each page has a mark at its top left, by which `cut_out` finds them."""
    pack(symbols, *((side - 2 * margin_mm) * dpi / 25.4 for side in size_mm))
    canvas = Canvas(str(path), pagesize=(size_mm[0] * mm, size_mm[1] * mm))
    for page in range(max(symbol.page for symbol in symbols) + 1):
        start_page(canvas, size_mm, margin_mm, dpi)
        canvas.rect(0, 0, MARK, MARK, stroke=0, fill=1)
        for symbol in symbols:
            if symbol.page == page:
                draw_symbol(canvas, symbol)
        canvas.showPage()
    canvas.save()
    return path


def cut_out(symbols, sheets):
    """Each symbol's piece of the paper, with its room: True for ink."""
    pages = []
    for sheet in sheets:
        ink = np.pad(sheet.ink, ((0, 64), (0, 0)))  # a roll may be cut close below its last ink
        top = ink.any(axis=1).argmax()
        pages.append(ink[top:, ink[top].argmax():])

    def piece(symbol):
        left, top = np.subtract((symbol.left, symbol.top), symbol.slack()).astype(int)
        width, height = np.ceil(symbol.room()).astype(int) + 2
        return pages[symbol.page][top:top + height, left:left + width]

    return list(map(piece, symbols))


def save_pictures(pictures, folder):
    """Takes images or arrays of ink, and adds a white border."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = [folder / f"{index}.png" for index in range(len(pictures))]
    for picture, path in zip(pictures, paths):
        grey = np.array(picture) if isinstance(picture, Image.Image) else 255 * ~picture
        Image.fromarray(np.pad(grey.astype(np.uint8), 12, constant_values=255)).save(
            path, compress_level=1)
    return paths


def read_with_zbar(paths):
    """The set of texts in each file. ZBar does not know Data Matrix."""
    result = subprocess.run(["zbarimg", "--quiet", "--xml", "--nodbus", *paths],
                            capture_output=True, text=True)
    assert result.returncode in (0, 4), result.stderr
    found = {source.get("href"): {data.text for data in source.findall(".//{*}data")}
             for source in ElementTree.fromstring(result.stdout)}
    return [found[str(path)] for path in paths]


def read_with_zxing(paths):
    result = subprocess.run(["ZXingReader", "-noscale", "-1", *paths], capture_output=True,
                            text=True)
    assert result.returncode >= 0, result.stderr
    found = {str(path): set() for path in paths}
    for path, text in re.findall(r'^(\S+) \S+ "(.*)"$', result.stdout, re.MULTILINE):
        found[path].add(text)
    return list(found.values())


def verdicts(symbols, pictures, folder):
    """For each symbol "read" (by every reader that knows its kind), "unread" or "wrong"."""
    def verdict(symbol, zbar, zxing):
        if (zbar | zxing) - {symbol.text}:
            return "wrong"
        return "read" if zxing and (zbar or symbol.kind == "datamatrix") else "unread"

    paths = save_pictures(pictures, folder)
    return list(map(verdict, symbols, read_with_zbar(paths), read_with_zxing(paths)))


def has_exact_modules(symbol, ink):
    """Whether the ink is the symbol's modules, each the same whole number of dots."""
    rows, columns = np.nonzero(ink)
    ink = np.rot90(ink[rows.min():rows.max() + 1, columns.min():columns.max() + 1], -symbol.turns)
    dots = ink.shape[1] // symbol.cells.shape[1]
    if symbol.kind not in MATRIX:
        return np.array_equal(ink[len(ink) // 2], symbol.cells[0].repeat(dots))
    return np.array_equal(ink, symbol.cells.repeat(dots, axis=0).repeat(dots, axis=1))
