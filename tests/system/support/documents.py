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
