#!/usr/bin/env python3
"""Plants small faults in a folder's C files, one at a time, and lists those that no test notices.

It works on a copy of the project, so the sources themselves are never changed.
"""

import argparse
import filecmp
import json
import os
import random
import re
import resource
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MEMORY_LIMIT = 4 << 30
# AddressSanitizer reserves too much for that limit, so it is given its own. With less context
# than this it would report no leaks.
SANITIZER_OPTIONS = "hard_rss_limit_mb=4096:malloc_context_size=2:symbolize=0"

OPERAND = r"!?[\w.>*&-]+(?:\((?:[^()]|\([^()]*\))*\))?(?:\s*(?:[=!<>]=|[<>&])\s+[\w.>-]+)?"

# What to find in the code, and what to put in its place.
FAULTS = [
    (rf"(?<=[\s(]){OPERAND}\s+&&", ""),
    (rf"(?<=[\s(]){OPERAND}\s+\|\|", ""),
    (rf"&&\s+{OPERAND}(?=[;)])", ""),
    (rf"\|\|\s+{OPERAND}(?=[;)])", ""),
    (r"(?<=if \()(?![^\n]*(?:&&|\|\|))[^\n]*(?=\) \{)", "false"),
    (r"(?<= )<(?= )", "<="),
    (r"(?<= )>(?= )", ">="),
    (r"(?<= )>=(?= )", ">"),
    (r"\btrue\b", "false"),
    (r"\bfalse\b", "true"),
    (r" [+-] 1\b", ""),
    (r"(?<=    )(?!\w*(?:release|RELEASE|free|destroy))\w+\([^;{]*\);", ";"),
    (r"(?<=    )\w+(?:->|\.)[\w.>-]+(?: [|&+-]?= [^;{]*|\+\+|--);", ";"),
]


@dataclass(frozen=True)
class Mutant:
    path: Path
    start: int
    end: int
    replacement: str

    def apply(self, text: str) -> str:
        return text[: self.start] + self.replacement + text[self.end :]

    def describe(self) -> str:
        text = (ROOT / self.path).read_text()
        line = text.count("\n", 0, self.start) + 1
        found = " ".join(text[self.start : self.end].split())
        change = f"becomes `{self.replacement}`" if self.replacement.strip(";") else "is dropped"
        return f"{self.path}:{line}: `{found}` {change}"


@dataclass
class Suite:
    name: str
    command: list[str]
    directory: str
    seconds: float = 600
    kills: int = 0


def code_only(text: str) -> str:
    """The text with its comments, strings and directives blanked out, at the same offsets."""
    hidden = r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])\'|^#[^\n]*'
    return re.sub(
        hidden, lambda found: re.sub(r"[^\n]", " ", found[0]), text, flags=re.S | re.M
    )


def mutants_of(path: Path) -> Iterator[Mutant]:
    code = code_only((ROOT / path).read_text())
    for pattern, replacement in FAULTS:
        for found in re.finditer(pattern, code):
            yield Mutant(path, found.start(), found.end(), replacement)


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_LIMIT, MEMORY_LIMIT))


def passes(suite: Suite, is_sanitized: bool) -> bool:
    """A suite that takes far longer than it should counts as failing."""
    with subprocess.Popen(
        suite.command,
        cwd=suite.directory,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=None if is_sanitized else limit_memory,
        env={**os.environ, "ASAN_OPTIONS": SANITIZER_OPTIONS},
    ) as process:
        try:
            return process.wait(5 * suite.seconds + 2) == 0
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return False


def copy_if_changed(source: str, target: str) -> None:
    """The build goes by times, and may hold a fault from the last run."""
    if not os.path.exists(target) or not filecmp.cmp(source, target, shallow=False):
        shutil.copy(source, target)


class Workshop:
    """A copy of the project, built with `typing` as a shared library so that no test relinks."""

    def __init__(self, directory: Path, is_sanitized: bool) -> None:
        self.source = directory / "source"
        self.build = directory / ("sanitized" if is_sanitized else "plain")
        self.is_sanitized = is_sanitized

    def prepare(self) -> None:
        for copy in list(self.source.rglob("*")):
            if copy.is_file() and not (ROOT / copy.relative_to(self.source)).exists():
                copy.unlink()
        skipped = shutil.ignore_patterns(".git", "build", "build-*", "node_modules")
        shutil.copytree(
            ROOT, self.source, ignore=skipped, copy_function=copy_if_changed, dirs_exist_ok=True
        )
        options = [
            "-DBUILD_SHARED_LIBS=ON",
            "-DCMAKE_LINK_DEPENDS_NO_SHARED=ON",
            "-DPRENEX_SANITIZE=" + ("address,undefined" if self.is_sanitized else ""),
            "-DCMAKE_BUILD_TYPE=Debug",
            "-DCMAKE_C_FLAGS_DEBUG=-O1",
        ]
        configure = ["cmake", "-GNinja", "-S", str(self.source), "-B", str(self.build), *options]
        subprocess.run(configure, check=True, stdout=subprocess.DEVNULL)
        if not self.compile():
            sys.exit("The project does not build.")

    def compile(self) -> bool:
        return subprocess.run(["ninja", "-C", self.build], capture_output=True).returncode == 0

    def suites(self, pattern: str) -> list[Suite]:
        listing = subprocess.run(
            ["ctest", "--show-only=json-v1", "-R", pattern],
            cwd=self.build,
            check=True,
            capture_output=True,
        )
        suites = [
            Suite(test["name"], test["command"], str(self.build))
            for test in json.loads(listing.stdout)["tests"]
        ]
        for suite in suites:
            start = time.monotonic()
            if not passes(suite, self.is_sanitized):
                sys.exit(f"{suite.name} fails even without a fault.")
            suite.seconds = time.monotonic() - start
        return suites

    def survives(self, mutant: Mutant, suites: list[Suite]) -> bool | None:
        """None if the fault does not compile."""
        path = self.source / mutant.path
        original = path.read_text()
        path.write_text(mutant.apply(original))
        try:
            if not self.compile():
                return None
            suites.sort(key=lambda suite: suite.seconds / (1 + suite.kills))
            killer = next((each for each in suites if not passes(each, self.is_sanitized)), None)
            if killer:
                killer.kills += 1
            return killer is None
        finally:
            path.write_text(original)


def choose(arguments: argparse.Namespace) -> list[Mutant]:
    target = Path(arguments.folder).resolve()
    if not target.exists() or not target.is_relative_to(ROOT):
        sys.exit(f"{arguments.folder} is no folder or file of the project.")
    files = sorted(target.rglob("*.c")) if target.is_dir() else [target]
    mutants = [mutant for file in files for mutant in mutants_of(file.relative_to(ROOT))]
    if arguments.sample < len(mutants):
        mutants = random.Random(arguments.seed).sample(mutants, arguments.sample)
    if arguments.again:
        listed = set(Path(arguments.again).read_text().splitlines())
        mutants = [mutant for mutant in mutants if mutant.describe() in listed]
    return sorted(mutants, key=lambda mutant: (mutant.path, mutant.start))


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev mutate", description=__doc__)
    parser.add_argument("folder", help="such as typing/reuse; or one file")
    parser.add_argument("--sample", type=int, default=sys.maxsize, help="try only so many faults")
    parser.add_argument("--seed", type=int, default=0, help="chooses the sample")
    parser.add_argument("--suites", default=".", help="a regular expression for those to run")
    parser.add_argument("--again", metavar="FILE", help="try only the survivors listed there")
    parser.add_argument("--sanitize", action="store_true", help="notice faults of memory too")
    parser.add_argument("--directory", type=Path, default=ROOT / "build-mutate")
    arguments = parser.parse_args()
    mutants = choose(arguments)
    workshop = Workshop(arguments.directory.resolve(), arguments.sanitize)
    workshop.prepare()
    suites = workshop.suites(arguments.suites)
    tried = survivors = 0
    for mutant in mutants:
        survives = workshop.survives(mutant, suites)
        tried += survives is not None
        if survives:
            survivors += 1
            print(mutant.describe(), flush=True)
    print(f"{survivors} of {tried} faults survive {len(suites)} suites")
    return 1 if survivors else 0


if __name__ == "__main__":
    sys.exit(main())
