"""Brother's Raster-only models through a real scheduler: one of each kind."""

import pytest

from private_cups import wait_until
from support.documents import numbered_pdf, page_numbers


@pytest.mark.parametrize("model, paper, size", [
    ("brother-ql-570", "62x29mm", (62, 29)),
    ("brother-ql-1050", "62x29mm", (62, 29)),
    ("brother-ql-800", "62x29mm", (62, 29)),
    ("brother-pj-622", "Custom.210x40mm", (210, 40)),
])
def test_each_page_prints_once_though_the_paper_runs_out(live_queue, model, paper, size, tmp_path):
    queue = live_queue(model, f"PageSize={paper}")
    queue.printer.control("set paper-out at 2")
    queue.submit(numbered_pdf(tmp_path / "job.pdf", 3, size))
    wait_until(lambda: "media-empty" in queue.state(), 30, "the paper to run out")
    queue.printer.control("clear paper-out")
    assert page_numbers(queue.paper()) == [1, 2, 3]
    assert not [event for event in queue.printer.events if event.startswith("refused")]
