"""The byte targets of docs/performance.md. benchmarks/peers.py runs the other drivers."""

import pytest

from support import peer_jobs as jobs
from support.paper import draw
from support.programs import encode


@pytest.mark.parametrize("job, most", [
    pytest.param(jobs.GF_300, 38_289 // 2, id="half of rastertolabel at 300 dpi"),
    pytest.param(jobs.GF_600, 92_104 // 2, id="half of rastertolabel at 600 dpi"),
    pytest.param(jobs.QL_RASTER, 94_843 * 1.01, id="rastertoptch within 1%"),
    pytest.param(jobs.QL_ESCP, 1164 * 1800 / 8 * 0.65, id="a third less than raw dots"),
    pytest.param(jobs.RECEIPT, 36_917 // 2, id="half of zj-58"),
    pytest.param(jobs.SHELF, 1_126, id="rastertotpcl"),
])
def test_samples_take_few_bytes_and_keep_their_dots(job, most, tmp_path):
    stream = encode(job.model, job.raster(), job.options)
    assert len(stream) <= most
    [sheet] = draw(job.model, stream, tmp_path)
    assert jobs.prints_dot_for_dot(job, sheet)
