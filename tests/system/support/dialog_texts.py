"""Prints, as JSON, what libcups gives a print dialog in the language of LANG.

Usage: dialog_texts.py QUEUE OPTION PAGE_SIZE REASON
"""

import ctypes
import ctypes.util
import json
import os
import sys


class Option(ctypes.Structure):
    """The start of ppd_option_t."""
    _fields_ = [("conflicted", ctypes.c_char), ("keyword", ctypes.c_char * 41),
                ("defchoice", ctypes.c_char * 41), ("text", ctypes.c_char * 81)]


class Choice(ctypes.Structure):
    """The start of ppd_choice_t."""
    _fields_ = [("marked", ctypes.c_char), ("choice", ctypes.c_char * 41),
                ("text", ctypes.c_char * 81)]


def texts(queue, option, page_size, reason):
    cups = ctypes.CDLL(ctypes.util.find_library("cups"))
    cups.cupsGetPPD.restype = cups.ppdLocalizeIPPReason.restype = ctypes.c_char_p
    cups.ppdOpenFile.restype = ctypes.c_void_p
    cups.ppdFindOption.restype = ctypes.POINTER(Option)
    cups.ppdFindChoice.restype = ctypes.POINTER(Choice)
    path = cups.cupsGetPPD(queue)
    ppd = ctypes.c_void_p(cups.ppdOpenFile(path))
    os.unlink(path)
    cups.ppdLocalize(ppd)
    buffer = ctypes.create_string_buffer(256)
    return [cups.ppdFindOption(ppd, option).contents.text,
            cups.ppdFindChoice(cups.ppdFindOption(ppd, b"PageSize"), page_size).contents.text,
            cups.ppdLocalizeIPPReason(ppd, reason, None, buffer, ctypes.c_size_t(256))]


if __name__ == "__main__":
    print(json.dumps([text.decode() for text in texts(*map(os.fsencode, sys.argv[1:]))]))
