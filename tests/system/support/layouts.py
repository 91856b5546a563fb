"""Pages as carriers and shops lay them out. Lengths are millimetres."""

import contextlib

from reportlab.graphics.barcode import code128
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

A4, LETTER = (210, 297), (215.9, 279.4)
TRACKING = "4207001234567890"
# What `label` draws, without an outline.
LABEL_INK = (88, 132)


@contextlib.contextmanager
def document(path, size, **more):
    canvas = Canvas(str(path), pagesize=(size[0] * mm, size[1] * mm), **more)
    canvas.scale(mm, mm)
    yield canvas
    canvas.save()


def text(canvas, left, top, lines, size=3.5):
    canvas.setFont("Helvetica-Bold" if size > 4 else "Helvetica", size)
    for number, line in enumerate(lines, 1):
        canvas.drawString(left, top - 1.3 * size * number, line)


def label(canvas, outline=None):
    """4 x 6 in from the origin. Its upper left corner is solid black."""
    canvas.rect(7, 122, 20, 20, stroke=0, fill=1)
    text(canvas, 40, 142, ["EXAMPLE SUPPLY CO", "1 HARBOUR ROAD"])
    text(canvas, 7, 110, ["RECEIVING DOCK", "12 QUAY ROAD", "TESTVILLE 70012"], 6)
    code128.Code128(TRACKING, barWidth=0.508, barHeight=30, quiet=False).drawOn(canvas, 18, 38)
    text(canvas, 7, 22, ["REF 5521"])
    canvas.rect(7, 10, 88, 1, stroke=0, fill=1)
    if outline:
        canvas.setLineWidth(0.3)
        canvas.setDash([2, 1.5] if outline == "dashed" else [])
        canvas.rect(0, 0, 101.6, 152.4)


def carrier_page(path, draw, turn=0, size=A4, fold_line=False):
    """A label, turned anticlockwise by `turn` degrees, and instructions below it."""
    with document(path, size) as canvas:
        text(canvas, 15, 100, ["Fold this page, and stick the label on the largest side."] * 12)
        if fold_line:
            canvas.setLineWidth(0.2)
            canvas.setDash([2, 2])
            canvas.line(0, size[1] - 167, size[0], size[1] - 167)
        canvas.translate(100, size[1] - 95)
        canvas.rotate(turn)
        canvas.translate(-50.8, -76.2)
        draw(canvas)
    return path


def corner_mark(canvas, size):
    """A border 4 mm inside the page, with a black square in its upper left corner."""
    canvas.setLineWidth(0.5)
    canvas.rect(4.25, 4.25, size[0] - 8.5, size[1] - 8.5)
    canvas.rect(4, size[1] - 16, 12, 12, stroke=0, fill=1)


def marked_page(path, size, **more):
    with document(path, size, **more) as canvas:
        corner_mark(canvas, size)
    return path


def blocks(path, size, *pages):
    """Each page is a list of black rectangles: left, top, width, height."""
    with document(path, size) as canvas:
        for number, page in enumerate(pages):
            if number:
                canvas.showPage()
                canvas.scale(mm, mm)
            for left, top, width, height in page:
                canvas.rect(left, size[1] - top - height, width, height, stroke=0, fill=1)
    return path
