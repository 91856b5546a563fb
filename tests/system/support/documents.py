"""Small documents whose pages can be told apart on paper."""

from reportlab.graphics.barcode import code128
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas


def numbered_pdf(path, pages, size_mm=(48, 40), first=1):
    """Each page has a barcode that says its number as four digits."""
    canvas = Canvas(str(path), pagesize=(size_mm[0] * mm, size_mm[1] * mm))
    for number in range(first, first + pages):
        code = code128.Code128(f"{number:04}", barWidth=0.5 * mm, barHeight=12 * mm, quiet=False)
        code.drawOn(canvas, 10 * mm, (size_mm[1] - 20) * mm)
        canvas.showPage()
    canvas.save()
    return path


def page_numbers(sheets):
    return [int(code) for sheet in sheets for code in sheet.barcodes()]


def bare_pdf(content=b"0 0 50 50 re f", more=(), pages=1, side=100):
    """Square pages that share their content. The objects in `more` are numbered from 4, and the
    first of them is the XObject /X."""
    first = 4 + len(more)
    kids = b" ".join(b"%d 0 R" % (first + page) for page in range(pages))
    objects = [b"<</Type/Catalog/Pages 2 0 R>>",
               b"<</Type/Pages/Count %d/Kids[%s]>>" % (pages, kids),
               b"<</Length %d>>\nstream\n%s\nendstream" % (len(content), content), *more,
               *[b"<</Type/Page/Parent 2 0 R/Contents 3 0 R/MediaBox[0 0 %d %d]/Resources<<%s>>>>"
                 % (side, side, b"/XObject<</X 4 0 R>>" if more else b"")] * pages]
    pdf, table = bytearray(b"%PDF-1.4\n"), bytearray(b"0000000000 65535 f \n")
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(pdf)
        pdf += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    size = len(objects) + 1
    return bytes(pdf) + (b"xref\n0 %d\n%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n"
                         % (size, table, size, len(pdf)))
