import contextlib
import functools
import itertools

import pytest

from private_cups import RENDERERS, PrivateCups
from support.paper import draw, sheets_in
from virtual_printer import VirtualPrinter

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


class LiveQueue:
    """A queue of the private cupsd whose printer is `platen emulate`."""

    def __init__(self, cups, printer, uri, options):
        self.cups, self.printer = cups, printer
        self.name = f"live{next(queue_numbers)}"
        cups.add_queue(self.name, printer.model, uri, options)

    def submit(self, document, *options, copies=1):
        return self.cups.submit(self.name, document, options, copies)

    def state(self):
        return self.cups.run("lpstat", "-l", "-p", self.name)

    def paper(self):
        self.cups.wait_for(self.name)
        self.printer.control("flush")
        return sheets_in(self.printer.folder)


@pytest.fixture(scope="session")
def schedulers():
    with contextlib.ExitStack() as started:
        yield functools.cache(lambda renderer: started.enter_context(PrivateCups(renderer)))


@pytest.fixture
def renderer():
    """Tests marked every_renderer override this."""
    return "ghostscript"


@pytest.fixture
def cups(schedulers, renderer):
    return schedulers(renderer)


@pytest.fixture
def file_queue(cups, tmp_path):
    return lambda model, *options: FileQueue(cups, tmp_path, model, options)


@pytest.fixture
def live_queue(cups, tmp_path):
    """`link` is tcp, serial or socket; `flags` and `settings` go to `platen emulate`."""
    def start(model, *options, link="tcp", flags=(), settings=()):
        flags = [*flags, *(["--serial", "--baud", "115200"] if link == "serial" else [])]
        printer = started.enter_context(VirtualPrinter(model, tmp_path / "paper", *flags,
                                                       options=options, settings=settings))
        uri = printer.uri
        if uri.startswith("platen-tcp"):
            # Port 161 is not ours.
            uri = uri.replace("platen-tcp", "socket" if link == "socket" else "platen-tcp")
            uri += "/?snmp=false"
        queue = LiveQueue(cups, printer, uri, options)
        started.callback(cups.run, "lpadmin", "-x", queue.name)
        return queue

    with contextlib.ExitStack() as started:
        yield start


def pytest_configure(config):
    config.addinivalue_line("markers", "every_renderer: run with Ghostscript and with poppler")


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("every_renderer"):
        metafunc.parametrize("renderer", RENDERERS)
