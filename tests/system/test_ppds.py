import filecmp
import subprocess

import pytest

from private_cups import ROOT, SEARCH_PATH

PPDS = sorted((ROOT / "ppd").glob("*.ppd"))


@pytest.mark.parametrize("ppd", PPDS, ids=lambda path: path.stem)
def test_cupstestppd_passes(ppd):
    # The filters are not installed where cupstestppd looks for them.
    result = subprocess.run(["cupstestppd", "-I", "filters", ppd], capture_output=True, text=True,
                            env={"PATH": SEARCH_PATH})
    assert result.returncode == 0, result.stdout


def test_generated_files_match_the_catalogue(tmp_path):
    subprocess.run([ROOT / "scripts/generate", tmp_path], check=True)
    for folder in ("drv", "ppd"):
        names = sorted(path.name for path in (tmp_path / folder).iterdir())
        assert names == sorted(path.name for path in (ROOT / folder).iterdir())
        same, _, _ = filecmp.cmpfiles(ROOT / folder, tmp_path / folder, names, shallow=False)
        assert same == names, "Run scripts/generate"
