"""/help, and the manual page that is made from it."""
import re

from declared import COMMANDS, OPTIONS
from support import A2MON, TOP, Scratch


class Help(Scratch):
    def test_each_example_of_help_runs(self):
        self.write("more.bas", "900 END\n")
        self.write("setup.txt", "/regs\n")
        self.write("page3.bin", b"\x60")
        before = ["]10 FOR I=1 TO 9:PRINT I:NEXT", "/load page3.bin@300", "/break FMULTT",
                  "]PRINT 6*7"]
        for name in COMMANDS:
            with self.subTest(name):
                example = re.search("^For example: (.*)", self.batch(f"/help /{name}"), re.M)[1]
                self.assertRegex(example, rf"^/{name}\b")
                done = self.a2mon("--batch", script=[*before, example],
                                  variables={"EDITOR": "true"})
                self.assertEqual(done.returncode, 0, done.stderr)

    def test_every_mnemonic_has_flags_and_an_example_on_one_screen(self):
        listed = self.batch("/help instructions").split("/help")[0]
        names = re.findall(r"\b[A-Z][A-Z1]{1,3}\b", listed)
        self.assertEqual(len(names), 56 + 20 + 27)
        pages = self.batch(*(line for name in names for line in [f"/help {name}", "/crc 0"]))
        opcodes = []
        for name, page in zip(names, re.split(r"(?m)^[0-9A-F]{8}\n", pages)):
            with self.subTest(name):
                self.assertRegex(page, rf"(?ms)^{name}\b.*^Flags: .*^Example: ")
                self.assert_fits(page)
                opcodes += re.findall(r"\$(\w\w)", " ".join(
                    line[44:] for line in page.splitlines() if line.startswith("  ")))
        self.assertEqual(sorted(opcodes), [f"{byte:02X}" for byte in range(256)])

    def test_the_overview_and_each_topic_fit_80_by_24(self):
        for topic in ["", "monitor", "assembler", "expressions", "keys", "modes", "flags",
                      "instructions"]:
            with self.subTest(topic):
                self.assert_fits(self.batch(f"/help {topic}"))

    def assert_fits(self, page):
        """Beside the line that asked for it, the prompt and the keys."""
        self.assertLessEqual(len(page.splitlines()), 21)
        self.assertLessEqual(max(map(len, page.splitlines())), 80)


class ManualPage(Scratch):
    def setUp(self):
        super().setUp()
        self.page = self.tool("sh", TOP / "src/tools/write-manual", A2MON, TOP / "doc/a2mon.1.in",
                              "/usr/share/doc/a2mon")

    def test_it_has_every_option_and_command(self):
        entries = re.findall(r"^\.TP\n\\fB(.*)\\fR$", self.page.replace("\\-", "-"), re.M)
        self.assertEqual(sorted(entry.split()[0][1:] for entry in entries if entry[0] == "/"),
                         COMMANDS)
        self.assertEqual(sorted(re.findall(r"--([\w-]+)", " ".join(entries))), OPTIONS)
        self.assertNotRegex(self.page, "@[A-Z]+@")

    def test_groff_finds_no_fault(self):
        self.require("groff")
        self.write("a2mon.1", self.page)
        self.assertEqual(self.tool("sh", "-c", "groff -man -ww -z -Tutf8 a2mon.1 2>&1"), "")
