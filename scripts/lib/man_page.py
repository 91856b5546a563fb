"""Writes platen(1): a template, with each command's help in place of @COMMANDS@.

Usage: man_page.py TEMPLATE PLATEN
"""

import re
import subprocess
import sys
from pathlib import Path

FLAG = re.compile(r"  (?:(-.), |    )(--\S+)(?: ([A-Z][^ a-z]*))? +(.*)")


def roff(text: str) -> str:
    escaped = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    return r"\&" + re.sub(r"`(.*?)`", r"\\fB\1\\fR", escaped)


def help_of(platen: str, *command: str) -> str:
    return subprocess.check_output([platen, *command, "--help"], text=True)


def commands_of(platen: str) -> list[str]:
    return re.findall(r"^  ([a-z]\S*)", help_of(platen).partition("\nExample")[0], re.MULTILINE)


def section(name: str, text: str) -> list[str]:
    usage, *lines = text.splitlines()
    page = [f".SS {name}", ".B " + roff(usage.removeprefix("Usage: "))]
    for line in lines:
        if flag := FLAG.fullmatch(line):
            spellings = ", ".join(filter(None, flag.group(1, 2)))
            page += [".TP", rf"\fB{roff(spellings)}\fR \fI{roff(flag[3] or '')}\fR", roff(flag[4])]
        elif line.startswith(" "):
            page += [".RS 4", roff(line.strip()), ".RE"]
        else:
            page.append(roff(line) if line else ".PP")
    return page


def main(template: str, program: str) -> None:
    platen = str(Path(program).resolve())
    lines = [line for name in commands_of(platen) for line in section(name, help_of(platen, name))]
    sys.stdout.write(Path(template).read_text().replace("@COMMANDS@", "\n".join(lines)))


if __name__ == "__main__":
    main(*sys.argv[1:])
