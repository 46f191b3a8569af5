"""make install and uninstall, and bash's completion. `make distcheck deb` tries the packages."""
import os
from pathlib import Path

from declared import COMMANDS, OPTIONS
from support import A2MON, TOP, Scratch

BUILD = Path(A2MON).parent


class Install(Scratch):
    def make(self, target):
        self.tool("make", "-C", BUILD, target, f"DESTDIR={self.folder}/a root", "prefix=/usr")

    def files(self):
        root = self.folder / "a root" / "usr"
        return {str(path.relative_to(root)) for path in root.rglob("*") if path.is_file()}

    def test_install_and_uninstall(self):
        if not (BUILD / "Makefile").is_file():
            self.skipTest("A2MON is not in a build folder")
        self.make("install")
        pages = {f"share/doc/a2mon/{page.relative_to(TOP / 'doc')}"
                 for page in TOP.glob("doc/**/*.md")}
        self.assertLessEqual({"bin/a2mon", "share/man/man1/a2mon.1", *pages,
                              "share/bash-completion/completions/a2mon",
                              "share/doc/a2mon/examples/hello.mon"}, self.files())
        self.assertTrue(os.access(self.folder / "a root/usr/share/doc/a2mon/examples/marking/mark",
                                  os.X_OK))
        shown = self.tool(f"{self.folder}/a root/usr/bin/a2mon", "-b", "-e", "]PRINT 6*7",
                          "-e", "/list source COUT", "-e", "/learn")
        self.assertRegex(shown, r"\n42\n(.|\n)*COUT:(.|\n)*SWEET16")
        self.make("uninstall")
        self.assertEqual(self.files(), set())
        self.assertFalse((self.folder / "a root/usr/share/doc/a2mon").exists())


class Completion(Scratch):
    def offers(self, *words):
        script = """. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                    _a2mon "$1" "${COMP_WORDS[-1]#=}" "${COMP_WORDS[-2]}"
                    for word in "${COMPREPLY[@]}"; do printf '%s\\n' "$word"; done"""
        return sorted(self.tool("bash", "-c", script, TOP / "src/tools/completion/a2mon", A2MON,
                                *words).splitlines())

    def test_options(self):
        self.assertEqual(self.offers("--"), [f"--{option}" for option in OPTIONS])
        self.assertEqual(self.offers("--ma"), ["--machine", "--max-cycles"])
        self.assertLessEqual({"-b", "-e", "-x"}, set(self.offers("-")))

    def test_each_value_offered_is_taken(self):
        for option in "--machine", "--speed", "--graphics", "--colors":
            self.assertGreater(len(self.offers(option, "")), 1)
            for value in self.offers(option, ""):
                self.batch(options=[option, value])

    def test_values_after_an_equals_sign(self):
        self.assertEqual(self.offers("--machine", "="), ["apple2", "apple2e", "bare"])
        self.assertEqual(self.offers("--graphics", "=", "a"), ["ascii", "auto"])

    def test_commands(self):
        self.assertEqual(self.offers("-e", "/brea"), ["/break", "/breaks"])
        self.assertEqual(self.offers("-e", "/"), [f"/{name}" for name in COMMANDS])

    def test_files(self):
        self.write("my game.dsk", "")
        for before in [], ["--rom"], ["-x"], ["--halt"], ["--load", "="]:
            self.assertEqual(self.offers(*before, "my"), ["my game.dsk"])
        self.assertEqual(self.offers("--max-cycles", "my"), [])
