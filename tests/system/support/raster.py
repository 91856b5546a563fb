"""Writes raster streams from their specifications, without libcups."""

import itertools
import struct

import numpy as np

WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, SGRAY, SRGB = 3, 0, 1, 18, 19


def pixels(ink, bits, space):
    """Rows of bytes for a boolean picture."""
    ones = ink if space == WHITE_IS_ZERO else ~ink
    if bits == 1:
        return np.packbits(ones, axis=1)
    return np.repeat(ones.astype(np.uint8) * 255, bits // 8, axis=1)


def header(width, height, dpi, bits, space, order=">", copies=1, paper=None):
    """A version 2 page header. Version 1 is its first 420 bytes."""
    fields = bytearray(1796)
    paper = paper or (round(width * 72 / (dpi or 1)), round(height * 72 / (dpi or 1)))
    for offset, values in ((276, (dpi, dpi)), (340, (copies,)), (352, paper),
                           (372, (width, height)), (420, (3 if bits == 24 else 1,)),
                           (384, (min(bits, 8), bits, (width * bits + 7) // 8, 0, space))):
        struct.pack_into(f"{order}{len(values)}I", fields, offset, *values)
    struct.pack_into(f"{order}6f", fields, 428, *paper, 0, 0, *paper)
    return bytes(fields)


def run_length_rows(rows, pixel_bytes):
    coded = bytearray()
    for row in rows:
        coded.append(0)
        for pixel, run in itertools.groupby(map(bytes, row.reshape(-1, pixel_bytes))):
            count = len(list(run))
            for left in range(count, 0, -128):
                coded += bytes([min(left, 128) - 1]) + pixel
    return bytes(coded)


def raster(pages, dpi, kind="v3", bits=1, space=WHITE_IS_ZERO, **more):
    """`kind` is v1, v2, v3, v3-little-endian, pwg or apple."""
    stream = {"v1": b"RaSt", "v2": b"RaS2", "pwg": b"RaS2", "v3": b"RaS3",
              "v3-little-endian": b"3SaR",
              "apple": b"UNIRAST\0" + struct.pack(">I", len(pages))}[kind]
    for ink in pages:
        height, width = ink.shape
        rows = pixels(ink, bits, space)
        fields = header(width, height, dpi, bits, space, "<" if "little" in kind else ">", **more)
        if kind == "apple":
            fields = struct.pack(">BB10xIII8x", bits, int(bits == 24), width, height, dpi)
        elif kind == "pwg":
            fields = b"PwgRaster" + fields[9:]
        elif kind == "v1":
            fields = fields[:420]
        compressed = kind in ("v2", "pwg", "apple")
        stream += fields + (run_length_rows(rows, max(1, bits // 8)) if compressed
                            else rows.tobytes())
    return stream


def noise(width, height, seed=1):
    """Random dots inside a frame."""
    ink = np.random.default_rng(seed).random((height, width)) < 0.4
    ink[[0, -1], :] = ink[:, [0, -1]] = True
    return ink
