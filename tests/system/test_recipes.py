"""Every command of docs/recipes.md works as written."""

import re
import subprocess

import pytest

from private_cups import PLATEN, ROOT, SAMPLES

MODELS = {"labels": "brother-ql-1100", "receipts": "pinnacle-pp7mx", "colour": "epson-cw-c4000"}
RECIPES = re.findall(r"^    (.+)", (ROOT / "docs/recipes.md").read_text(), re.MULTILINE)
QUEUE = re.compile(r"(?<=-[Pp] )\w+")


@pytest.mark.parametrize("recipe", RECIPES, ids=range(len(RECIPES)))
def test_recipe(file_queue, cups, recipe, tmp_path):
    (tmp_path / "samples").symlink_to(SAMPLES)
    named = QUEUE.search(recipe)
    queue = named and file_queue(MODELS[named[0]])
    path = f"{PLATEN.parent}:{cups.environment['PATH']}"
    # lpoptions cannot fetch a PPD from a scheduler that has no TCP port, but reads it from here.
    environment = {**cups.environment, "PATH": path, "CUPS_SERVERROOT": str(cups.folder / "etc")}
    result = subprocess.run(QUEUE.sub(queue.name, recipe) if queue else recipe, shell=True,
                            cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")
    if "lpr " in recipe:
        copies = re.search(r"-# (\d)", recipe)
        sheets = queue.paper(*re.findall(r"-o (PageSize=\S+)", recipe))
        assert len(sheets) == (int(copies[1]) if copies else 1)
        assert all(sheet.ink.any() for sheet in sheets)
