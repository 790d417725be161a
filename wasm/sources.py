"""Fetches Debian 12's source packages with apt, leaving the system's own lists as they are."""

import subprocess
from pathlib import Path

RELEASE = "bookworm"
KEYRING = Path("/usr/share/keyrings/debian-archive-keyring.gpg")


class Failure(Exception):
    """A step that failed, in words for the user."""


def run(command: list[str], folder: Path) -> str:
    """Returns the command's output."""
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    except FileNotFoundError:
        raise Failure(f"{command[0]} is not installed; the site is built on Debian") from None
    if done.returncode != 0:
        raise Failure(f"{command[0]} failed in {folder}:\n{done.stdout}{done.stderr}")
    return done.stdout


def mirror(folder: Path) -> str:
    """The address from which the system takes its own release of Debian."""
    system = Path("/etc/os-release").read_text().splitlines()
    targets = run(["apt-get", "indextargets", "--no-release-info", "--format",
                   "$(RELEASE) $(REPO_URI)", "Created-By: Packages"], folder)
    for release, address in (line.split() for line in targets.splitlines()):
        if "ID=debian" in system and f"VERSION_CODENAME={release}" in system:
            return address
    raise Failure("apt names no mirror of Debian; the site is built on Debian")


def fetch(packages: list[str], folder: Path, address: str, keyring: Path = KEYRING) -> None:
    """Unpacks each into a folder of its own name. apt checks the signature and the digests."""
    apt = folder / "apt"
    for name in ("lists/partial", "none"):
        (apt / name).mkdir(parents=True, exist_ok=True)
    (apt / "sources.list").write_text(f"deb-src [signed-by={keyring}] {address} {RELEASE} main\n")
    private = [f"-oDir::Etc::sourcelist={apt}/sources.list", f"-oDir::Etc::sourceparts={apt}/none",
               f"-oDir::State::lists={apt}/lists", f"-oDir::Cache={apt}"]
    run(["apt-get", *private, "update", "--error-on=any"], apt)
    run(["apt-get", *private, "source", "--only-source", "--download-only", *packages], apt)
    for package in packages:
        (description,) = apt.glob(f"{package}_*.dsc")
        run(["dpkg-source", "--extract", "--no-copy", str(description), package], folder)
