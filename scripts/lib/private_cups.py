"""A cupsd of our own, on a Unix socket in a temporary folder, that runs the build's programs."""

import os
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Callable, Optional, Sequence, Union

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PLATEN_BUILD", ROOT / "build")).resolve()
PLATEN = BUILD / "cli" / "platen"
SAMPLES = ROOT / "samples"

# The other backends browse the network.
STOCK_BACKENDS = ("socket", "serial")
RENDERERS = {"ghostscript": "gstoraster", "poppler": "pdftoraster"}
SEARCH_PATH = os.environ.get("PATH", "/usr/bin") + ":/usr/sbin"

Word = Union[str, Path]

CUPSD_CONF = """\
Listen {folder}/socket
LogLevel debug
MaxLogSize 0
Browsing No
WebInterface No
DefaultAuthType None
DirtyCleanInterval 3600
PreserveJobFiles No
MaxJobs 0
<Policy default>
  JobPrivateAccess all
  JobPrivateValues none
  SubscriptionPrivateAccess all
  SubscriptionPrivateValues none
  <Limit All>
    Order deny,allow
  </Limit>
</Policy>
"""

FILES_CONF = """\
ServerRoot {folder}/etc
ServerBin {folder}/bin
DataDir {folder}/data
StateDir {folder}/state
CacheDir {folder}/cache
RequestRoot {folder}/spool
TempDir {folder}/spool/tmp
ErrorLog {folder}/error_log
AccessLog {folder}/access_log
PageLog {folder}/page_log
Printcap {folder}/printcap
FileDevice Yes
SetEnv DBUS_SYSTEM_BUS_ADDRESS unix:path={folder}/no-bus
"""


def wait_until(condition: Callable[[], object], seconds: float, what: str) -> None:
    start = time.monotonic()
    while not condition():
        waited = time.monotonic() - start
        if waited > seconds:
            raise TimeoutError(f"Waited {seconds} s for {what}")
        time.sleep(min(0.03 + waited / 8, 0.5))


def cups_folder(kind: str) -> Path:
    return Path(subprocess.check_output(["cups-config", f"--{kind}"], text=True).strip())


def built_programs(folder: str) -> list[Path]:
    return [path for path in (BUILD / folder).glob("*")
            if path.is_file() and os.access(path, os.X_OK)]


class PrivateCups:
    def __init__(self, renderer: str = "ghostscript") -> None:
        self.renderer = renderer
        # Run as root, cupsd starts filters as the user lp, who may not reach the checkout.
        self.folder = Path(tempfile.mkdtemp(prefix="platen-cups-", dir="/tmp"))
        self.folder.chmod(0o755)
        self.environment = {**os.environ, "CUPS_SERVER": f"{self.folder}/socket", "LC_ALL": "C",
                            "PATH": SEARCH_PATH, "HOME": str(self.folder),
                            # Keeps our queues out of the system's colord and Avahi.
                            "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={self.folder}/no-bus"}
        for name in ("etc", "state", "cache", "spool/tmp", "bin/filter", "bin/backend",
                     "data/mime"):
            (self.folder / name).mkdir(parents=True)
        self._lay_out_programs()
        self._lay_out_data()
        (self.folder / "etc/cupsd.conf").write_text(CUPSD_CONF.format(folder=self.folder))
        (self.folder / "etc/cups-files.conf").write_text(FILES_CONF.format(folder=self.folder))
        self.process = subprocess.Popen(
            ["cupsd", "-f", "-c", f"{self.folder}/etc/cupsd.conf",
             "-s", f"{self.folder}/etc/cups-files.conf"], env=self.environment)
        try:
            wait_until((self.folder / "socket").exists, 30, "cupsd to start")
        except TimeoutError:
            self.close()
            raise

    def _lay_out_programs(self) -> None:
        system = cups_folder("serverbin")
        ours = self.folder / "bin"
        (ours / "daemon").symlink_to(system / "daemon")
        for built, kind in (("filters", "filter"), ("backends", "backend")):
            for program in built_programs(built):
                starts_as_root = kind == "backend" and program.name != "platen-tcp"
                Path(shutil.copy(program, ours / kind)).chmod(0o744 if starts_as_root else 0o755)
        for program in (system / "filter").iterdir():
            if not (ours / "filter" / program.name).exists():
                (ours / "filter" / program.name).symlink_to(program)
        for name in STOCK_BACKENDS:
            if os.access(system / "backend" / name, os.X_OK):
                (ours / "backend" / name).symlink_to(system / "backend" / name)

    def _lay_out_data(self) -> None:
        system = cups_folder("datadir")
        for entry in system.iterdir():
            if entry.name != "mime":
                (self.folder / "data" / entry.name).symlink_to(entry)
        unwanted = {*RENDERERS.values(), "mupdftoraster"} - {RENDERERS[self.renderer]}
        for rules in [*(system / "mime").iterdir(), ROOT / "mime/platen.types"]:
            lines = [line for line in rules.read_text().splitlines()
                     if not unwanted.intersection(line.split())]
            (self.folder / "data/mime" / rules.name).write_text("\n".join(lines) + "\n")

    def __enter__(self) -> "PrivateCups":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.process.terminate()
        self.process.wait()
        shutil.rmtree(self.folder)

    def run(self, *command: Word) -> str:
        """Runs a CUPS client against this scheduler and returns its output."""
        result = subprocess.run(command, env=self.environment, capture_output=True, text=True)
        if result.returncode != 0:
            raise RuntimeError(f"{command[0]} failed: {result.stderr.strip()}")
        return result.stdout

    def add_queue(self, name: str, model: str, uri: str, options: Sequence[str] = ()) -> None:
        self.run("lpadmin", "-p", name, "-E", "-v", uri, "-P", BUILD / "ppd" / f"{model}.ppd",
                 *option_flags(options))

    def submit(self, queue: str, file: Path, options: Sequence[str] = (), copies: int = 1) -> str:
        """Prints with lp and returns the job's name."""
        answer = self.run("lp", "-d", queue, "-n", str(copies), *option_flags(options), "--", file)
        return answer.split()[3]

    def is_busy(self, queue: str) -> bool:
        return bool(self.run("lpstat", "-o", queue).strip())

    def wait_for(self, queue: str, seconds: float = 120) -> None:
        """Waits until the queue is empty. Raises with the job's own message if a job stops."""
        def done() -> bool:
            failure = self.failure(queue)
            if failure:
                raise RuntimeError(failure)
            return not self.is_busy(queue)
        wait_until(done, seconds, f"the jobs of {queue}")

    def failure(self, queue: str) -> Optional[str]:
        jobs = self.run("lpstat", "-l", "-o", queue)
        if "job-completed-with-errors" not in jobs and "printer-stopped" not in jobs:
            return None
        return "\n".join(re.findall(r"^E .*", self.job_log(jobs.split()[0]), re.MULTILINE)) or jobs

    def job_log(self, job: str) -> str:
        tag = f"[Job {job.rpartition('-')[2]}]"
        lines = (self.folder / "error_log").read_text(errors="replace").splitlines()
        return "\n".join(line for line in lines if tag in line)


def option_flags(options: Sequence[str]) -> list[str]:
    return [word for option in options for word in ("-o", option)]
