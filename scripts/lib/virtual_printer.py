"""Runs `platen emulate`, and follows what it reports."""

import subprocess
import threading
from pathlib import Path
from typing import Callable, Sequence

from private_cups import PLATEN, Word, option_flags


class VirtualPrinter:
    """A context manager. `flags` are those of `platen emulate`; the default is a free TCP port."""

    def __init__(self, model: str, folder: Path, *flags: Word, options: Sequence[str] = (),
                 settings: Sequence[str] = ()) -> None:
        self.model = model
        self.folder = folder
        self.uri = ""
        self.events: list[str] = []
        self.sheets: list[Path] = []
        port = [] if {"--serial", "--port", "--irda"}.intersection(flags) else ["--port", "0"]
        self._command: list[Word] = [
            PLATEN, "emulate", "-m", model, "-d", folder, *port, *flags, *option_flags(options),
            *(f"--set={setting}" for setting in settings)]
        self._answers: list[str] = []
        self._ended = False
        self._changed = threading.Condition()
        self._reader = threading.Thread(target=self._read, daemon=True)

    def __enter__(self) -> "VirtualPrinter":
        self.process = subprocess.Popen(self._command, stdin=subprocess.PIPE, text=True,
                                        stdout=subprocess.PIPE, errors="replace")
        self._reader.start()
        try:
            self._wait(lambda: bool(self.uri), "its URI", 60)
        except BaseException:
            self.stop()
            raise
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        status = self.stop()
        if status != 0 and kind is None:
            raise RuntimeError(f"platen emulate ended with status {status}")

    @property
    def port(self) -> int:
        """Of a printer on TCP."""
        return int(self.uri.rpartition(":")[2])

    @property
    def device(self) -> str:
        """Of a printer on a pseudo-terminal."""
        return self.uri.partition(":")[2].partition("?")[0]

    def control(self, line: str) -> None:
        """Returns once the printer has obeyed. Raises ValueError if it refuses."""
        assert self.process.stdin and line and "\n" not in line
        self.process.stdin.write(line + "\n")
        self.process.stdin.flush()
        self._wait(lambda: bool(self._answers), f"an answer to {line!r}", 60)
        answer = self._answers.pop(0)
        if answer.startswith("error: "):
            raise ValueError(answer.removeprefix("error: "))

    def wait_for_sheets(self, count: int, timeout: float = 60) -> list[Path]:
        """The PNGs so far, once there are at least `count`."""
        self._wait(lambda: len(self.sheets) >= count, f"{count} sheets", timeout)
        return list(self.sheets)

    def wait_for_event(self, start: str, count: int = 1, timeout: float = 60) -> None:
        """Returns once `count` events, since the start, begin with `start`."""
        self._wait(lambda: sum(event.startswith(start) for event in self.events) >= count,
                   f"the event {start!r}", timeout)

    def stop(self) -> int:
        """Ends the printer, which hands over its uncut paper. Returns its exit status."""
        assert self.process.stdin and self.process.stdout
        self.process.terminate()
        try:
            self.process.wait(30)
        except subprocess.TimeoutExpired:
            self.process.kill()
        self._reader.join()
        self.process.stdin.close()
        self.process.stdout.close()
        return self.process.wait()

    def _wait(self, done: Callable[[], bool], what: str, timeout: float) -> None:
        with self._changed:
            self._changed.wait_for(lambda: done() or self._ended, timeout)
            if not done():
                raise TimeoutError(f"The virtual {self.model} never gave {what}; it printed "
                                   f"{len(self.sheets)} sheets and said {self.events[-20:]}")

    def _read(self) -> None:
        assert self.process.stdout
        for line in self.process.stdout:
            with self._changed:
                self._note(line.rstrip("\n"))
                self._changed.notify_all()
        with self._changed:
            self._ended = True
            self._changed.notify_all()

    def _note(self, line: str) -> None:
        if not self.uri:
            self.uri = line
        elif line.startswith(("ok: ", "error: ")):
            self._answers.append(line)
        elif line.startswith(f"{self.folder}/"):
            self.sheets.append(Path(line.rpartition(": ")[0]))
        else:
            self.events.append(line)
