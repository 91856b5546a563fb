"""Runs clang-tidy on many files at once: tidy.py BUILD FILE...

Most of its time goes on the standard headers, so files with the same flags and no clashing private
names are joined and checked as one. Where that finds anything, the halves are checked apart.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MOST_FILES = 16
TIDY = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
        "--extra-arg=-fno-caret-diagnostics"]
UNNAMED_NAMESPACE = re.compile(r"^namespace \{$(.*?)^\}  // namespace$", re.MULTILINE | re.DOTALL)
DECLARED_NAME = re.compile(r"^(?=\w)[^(={\n]*?(\w+)(?:\[\w*\])?(?: final)?(?: ?[(={]| : )",
                           re.MULTILINE)


@dataclass
class Source:
    path: Path
    flags: tuple[str, ...]
    namespace: str
    private_names: set[str]
    words: set[str]

    def suits(self, other: "Source") -> bool:
        if self.flags != other.flags:
            return False
        return not (self.sees(other) or other.sees(self))

    def sees(self, other: "Source") -> bool:
        return self.namespace.startswith(other.namespace) and bool(other.private_names & self.words)


def read_source(path: Path, command: str) -> Source:
    text = re.sub(r'"(?:\\.|[^"\\\n])*"', '""', path.read_text())
    flags = tuple(word for word in shlex.split(command)
                  if word.startswith(("-I", "-isystem", "-D", "-std", "-W"))
                  and not word.endswith(".p"))
    namespace = re.search(r"^namespace ([\w:]+) \{", text, re.MULTILINE)
    private = {name for block in UNNAMED_NAMESPACE.findall(text)
               for name in DECLARED_NAME.findall(block)}
    private |= {"main"} if "int main(" in text else set()
    private |= {"run"} if "\nvoid run(" in text else set()
    private |= set(re.findall(r"^TEST\((\w+)", text, re.MULTILINE))
    words = set(re.findall(r"(?<![.\w])\w+", re.sub(r"//.*", "", text)))
    return Source(path, flags, namespace[1] if namespace else "", private, words)


def batches(sources: list[Source]) -> list[list[Source]]:
    groups: list[list[Source]] = []
    for source in sources:
        for group in groups:
            if len(group) < MOST_FILES and all(map(source.suits, group)):
                group.append(source)
                break
        else:
            groups.append([source])
    return sorted(groups, key=len, reverse=True)


def findings(group: list[Source], build: Path) -> str:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        joined.write("".join(source.path.read_text() for source in group))
        joined.flush()
        file = joined.name if len(group) > 1 else str(group[0].path)
        result = subprocess.run([*TIDY, file, "--", *group[0].flags], cwd=build, text=True,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if result.returncode == 0:
        return ""
    if len(group) == 1:
        return result.stdout or f"{file}: clang-tidy failed\n"
    half = len(group) // 2
    return findings(group[:half], build) + findings(group[half:], build)


def main(build: Path, files: list[Path]) -> int:
    commands = {(build / entry["file"]).resolve(): entry["command"]
                for entry in json.loads((build / "compile_commands.json").read_text())}
    # A file for another configuration takes the flags of its nearest neighbour.
    sources = [read_source(file, commands.get(file) or commands[
        max(commands, key=lambda known: len(os.path.commonpath([known, file])))]) for file in files]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        found = "".join(pool.map(lambda group: findings(group, build), batches(sources)))
    print(found, end="")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), [Path(name).resolve() for name in sys.argv[2:]]))
