"""One model of each family, with a sample that suits it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Family:
    name: str
    model: str
    sample: str
    options: tuple[str, ...] = ()
    serial: bool = False


FAMILIES = (
    Family("ql", "brother-ql-1100", "shipping-4x6.pdf", ("PageSize=102x152mm",)),
    Family("pocketjet", "brother-pj-883", "invoice-a4.pdf"),
    Family("pp7mx", "pinnacle-pp7mx", "receipt-80x297mm.pdf"),
    Family("colorworks", "epson-cw-c4000", "colour-4x6.pdf"),
    Family("b-sp2d", "toshiba-b-sp2d", "shelf-48x40mm.pdf", serial=True),
)
