"""The body of scripts/demo."""

import argparse
import subprocess
import sys
from pathlib import Path

from families import FAMILIES
from private_cups import PLATEN, ROOT, SAMPLES, PrivateCups, option_flags


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/demo")
    parser.add_argument("file", nargs="?", type=Path, help="print this in place of the samples")
    parser.add_argument("-d", "--output", type=Path, default=ROOT / "demo-output")
    arguments = parser.parse_args()
    with PrivateCups() as cups:
        for family in FAMILIES:
            stream = cups.folder / f"{family.name}.bin"
            cups.add_queue(family.name, family.model, f"file:{stream}", family.options)
            document = arguments.file or SAMPLES / family.sample
            print(f"lp -d {family.name} {document}", flush=True)
            cups.submit(family.name, document)
            cups.wait_for(family.name)
            subprocess.run([PLATEN, "decode", "-m", family.model, *option_flags(family.options),
                            "-d", arguments.output / family.model, stream], check=True)


if __name__ == "__main__":
    try:
        main()
    except (RuntimeError, TimeoutError, subprocess.CalledProcessError) as error:
        sys.exit(f"ERROR: {error}")
