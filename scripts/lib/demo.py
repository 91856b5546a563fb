"""The body of scripts/demo."""

import argparse
import sys
from pathlib import Path

from families import FAMILIES, Family
from private_cups import ROOT, SAMPLES, PrivateCups, wait_until
from virtual_printer import VirtualPrinter


def show_paper_out(cups: PrivateCups, queue: str, printer: VirtualPrinter) -> None:
    def state() -> str:
        return cups.run("lpstat", "-l", "-p", queue)

    wait_until(lambda: "media-empty" in state() or cups.failure(queue), 60, "the paper to run out")
    print(f"  The paper runs out. lpstat -l -p {queue} says:")
    lines = state().splitlines()
    for line in [lines[1], *(line for line in lines if "Alerts" in line)]:
        print("    " + line.strip())
    print("  New paper goes in, and the job goes on.")
    printer.control("clear paper-out")


def print_on(cups: PrivateCups, family: Family, document: Path, output: Path) -> None:
    flags = ["--serial", "--baud", "115200"] if family.serial else []
    with VirtualPrinter(family.model, output / family.model, *flags,
                        options=family.options) as printer:
        uri = printer.uri if family.serial else printer.uri + "/?snmp=false"
        cups.add_queue(family.name, family.model, uri, family.options)
        runs_out = family is FAMILIES[0]
        if runs_out:
            printer.control("set paper-out at 1")
        print(f"lp -d {family.name} {document}    ({printer.uri})", flush=True)
        cups.submit(family.name, document)
        if runs_out:
            show_paper_out(cups, family.name, printer)
        cups.wait_for(family.name, 3600)
    for sheet in printer.sheets:
        print(f"  {sheet}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/demo")
    parser.add_argument("file", nargs="?", type=Path, help="print this in place of the samples")
    parser.add_argument("-d", "--output", type=Path, default=ROOT / "demo-output")
    arguments = parser.parse_args()
    with PrivateCups() as cups:
        for family in FAMILIES:
            print_on(cups, family, arguments.file or SAMPLES / family.sample, arguments.output)


if __name__ == "__main__":
    try:
        main()
    except (RuntimeError, TimeoutError) as error:
        sys.exit(f"ERROR: {error}")
