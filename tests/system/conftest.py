import itertools

import pytest

from private_cups import RENDERERS, PrivateCups
from support.paper import draw

queue_numbers = itertools.count(1)


class FileQueue:
    """A queue of the private cupsd that prints into a file."""

    def __init__(self, cups, folder, model, options):
        self.cups, self.folder, self.model, self.options = cups, folder, model, list(options)
        self.name = f"file{next(queue_numbers)}"
        self.stream = cups.folder / f"{self.name}.bin"
        cups.add_queue(self.name, model, f"file:{self.stream}", options)

    def print(self, document, *options, copies=1):
        self.cups.submit(self.name, document, options, copies)
        return self.paper(*options)

    def paper(self, *options):
        self.cups.wait_for(self.name)
        return draw(self.model, self.stream.read_bytes(), self.folder / self.name,
                    [*self.options, *options] or ["Halftone=Auto"])


@pytest.fixture(scope="session")
def schedulers():
    with PrivateCups("ghostscript") as ghostscript, PrivateCups("poppler") as poppler:
        yield {"ghostscript": ghostscript, "poppler": poppler}


@pytest.fixture
def renderer():
    """Tests marked every_renderer override this."""
    return "ghostscript"


@pytest.fixture
def cups(schedulers, renderer):
    return schedulers[renderer]


@pytest.fixture
def file_queue(cups, tmp_path):
    return lambda model, *options: FileQueue(cups, tmp_path, model, options)


def pytest_configure(config):
    config.addinivalue_line("markers", "every_renderer: run with Ghostscript and with poppler")


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("every_renderer"):
        metafunc.parametrize("renderer", RENDERERS)
