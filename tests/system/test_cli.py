import pytest

from private_cups import ROOT, SAMPLES
from support.paper import barcodes_of, sheets_in
from support.programs import only_error, platen


def test_models_lists_every_ppd():
    listed = {line.split()[0] for line in platen("models").stdout.splitlines()}
    assert listed == {path.stem for path in (ROOT / "ppd").glob("*.ppd")}


def test_models_shows_one_models_options():
    assert "62 x 29 mm address label, DK-11209" in platen("models", "brother-ql-1100").stdout


def test_preview_draws_the_paper_and_decode_lists_the_stream(tmp_path):
    stream = tmp_path / "label.bin"
    result = platen("preview", "-m", "toshiba-b-sp2d", "-n", 2, "-d", tmp_path, "-s", stream,
                    SAMPLES / "shelf-48x40mm.pdf")
    assert result.returncode == 0, result.stderr
    assert [s.barcodes() for s in sheets_in(tmp_path)] == [barcodes_of("shelf-48x40mm.pdf")] * 2
    listing = platen("decode", "-m", "toshiba-b-sp2d", stream).stdout
    assert "SG" in listing and listing.splitlines()[-1] == "-- end of page 2"


@pytest.mark.parametrize("words, status, message", [
    (["previw"], 2, "did you mean preview"),
    (["preview", "x.pdf"], 2, "--model is missing"),
    (["preview", "-m", "ql1100", "x.pdf"], 1, "did you mean brother-ql-1100"),
    (["preview", "-m", "brother-ql-1100", "-o", "Denisty=1", "x.pdf"], 1, "did you mean Density"),
    (["preview", "-m", "brother-ql-1100", "no-such.pdf"], 1, "Cannot open no-such.pdf")])
def test_mistakes_are_named(words, status, message, tmp_path):
    result = platen(*words, cwd=tmp_path)
    assert message in only_error(result) and result.returncode == status
