"""wasm/sources.py against a mock of Debian's archive on loopback."""

import functools
import hashlib
import http.server
import importlib
import subprocess
import sys
import tempfile
import threading
import unittest
from email.utils import formatdate
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "wasm"))
sources = importlib.import_module("sources")


class Quiet(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


class Archive(unittest.TestCase):
    def shell(self, script):
        subprocess.run(["bash", "-ec", f"export GNUPGHOME={self.root}/keys; {script}"],
                       cwd=self.root, check=True, capture_output=True)

    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.root.chmod(0o755)
        debian = self.root / "toy-1/debian"
        (debian / "source").mkdir(parents=True)
        (debian / "source/format").write_text("3.0 (native)\n")
        (debian / "control").write_text("Source: toy\n\nPackage: toy\nArchitecture: all\n")
        (debian / "changelog").write_text("toy (1) stable; urgency=low\n\n  * A toy.\n\n"
                                          " -- Test <test@localhost>  "
                                          f"{formatdate(localtime=True)}\n")
        (debian / "../toy.c").write_text("int toy;\n")
        self.shell("""mkdir -p dists/bookworm/main/source; dpkg-source --build toy-1
                      dpkg-scansources . >dists/bookworm/main/source/Sources""")
        index = (self.root / "dists/bookworm/main/source/Sources").read_bytes()
        (self.root / "dists/bookworm/Release").write_text(
            f"Codename: bookworm\nComponents: main\nDate: {formatdate(usegmt=True)}\nSHA256:\n"
            f" {hashlib.sha256(index).hexdigest()} {len(index)} main/source/Sources\n")
        self.shell("""mkdir -m 700 keys; trap 'gpgconf --kill all' EXIT
                      gpg --batch --passphrase '' --quick-gen-key test ed25519
                      gpg --export >keyring.gpg
                      gpg --clearsign -o dists/bookworm/InRelease dists/bookworm/Release""")
        self.host = self.enterContext(http.server.ThreadingHTTPServer(
            ("127.0.0.1", 0), functools.partial(Quiet, directory=self.root)))
        threading.Thread(target=self.host.serve_forever).start()
        self.addCleanup(self.host.shutdown)

    def fetch(self, package="toy", keyring=None):
        sources.fetch([package], self.root / "got", f"http://127.0.0.1:{self.host.server_port}",
                      keyring or self.root / "keyring.gpg")

    def test_a_package_is_unpacked_under_its_name(self):
        self.fetch()
        self.assertEqual((self.root / "got/toy/toy.c").read_text(), "int toy;\n")

    def test_a_changed_file_is_refused(self):
        packed = self.root / "toy_1.tar.xz"
        packed.write_bytes(packed.read_bytes()[::-1])
        self.assertRaisesRegex(sources.Failure, "Hash Sum mismatch", self.fetch)
        self.assertFalse((self.root / "got/toy").exists())

    def test_another_signature_is_refused(self):
        self.assertRaisesRegex(sources.Failure, "not signed", self.fetch, keyring=sources.KEYRING)

    def test_a_missing_package_is_named(self):
        self.assertRaisesRegex(sources.Failure, "for teapot", self.fetch, "teapot")
