"""Prints the scan rates of docs/barcodes.md. Runs only when named: pytest -s FILE."""

import pytest

from test_barcodes import PRINTER, Survey, narrow_sample_texts


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    return Survey(tmp_path_factory.mktemp("survey"))


@pytest.mark.every_renderer
@pytest.mark.parametrize("option", ["SnapBarcodes=On", "SnapBarcodes=Off"])
def test_scan_rates(file_queue, survey, renderer, option):
    verdict, exact = survey.print_on(file_queue(PRINTER, "Cut=Page"), option)
    narrow = narrow_sample_texts(file_queue("toshiba-b-sp2d"), option)
    print(f"\n{renderer}, {option}:",
          f"read {(verdict[survey.readable] == 'read').sum()} of {survey.readable.sum()},",
          f"wrong {(verdict == 'wrong').sum()},",
          f"exact {exact[survey.vector_linear].sum()} of {survey.vector_linear.sum()},",
          f"narrow samples {len(narrow)}")
