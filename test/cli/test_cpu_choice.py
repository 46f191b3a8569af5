"""--cpu: in snapshots and builds, and the warning that a 6502 gives of 65C02 code."""
import zlib

from support import Scratch

CMOS = ["--cpu", "65c02"]
PUSH_X_PULL_Y = "300:A2 2A DA 7A 60 N 300G"


class CpuChoice(Scratch):
    def warnings(self, *script, options=()):
        errors = self.a2mon("--batch", *options, script=script).stderr
        return [line for line in errors.splitlines() if "65C02" in line]

    def chunks(self, name):
        return zlib.decompress(self.read(name)[20:-4])

    def test_an_unknown_cpu_is_refused(self):
        self.assertIn("6502 or 65c02", self.refused(options=["--cpu", "z80"], status=2))

    def test_a_snapshot_keeps_its_cpu(self):
        self.batch("/snapshot save new.a2s", options=CMOS)
        self.batch("/snapshot save old.a2s")
        self.batch(PUSH_X_PULL_Y, "/assert Y==2A", options=["new.a2s"])
        self.batch(PUSH_X_PULL_Y, "/assert Y!=2A", options=[*CMOS, "old.a2s"])
        self.assertIn(b"CHIP", self.chunks("new.a2s"))
        self.assertNotIn(b"CHIP", self.chunks("old.a2s"))

    def test_the_cpu_outlasts_the_power_and_going_back(self):
        self.batch("/power", "/step", "/back", PUSH_X_PULL_Y, "/assert Y==2A", options=CMOS)

    def test_a_6502_warns_once(self):
        for script in [PUSH_X_PULL_Y, "300G"], ["302:DA", "/set PC=302", "/step"]:
            [warning] = self.warnings(*script)
            self.assertRegex(warning, r"\$0302 .*PHX.*--machine apple2e.*--cpu 65c02")

    def test_it_warns_at_an_opcode_that_would_halt_it(self):
        [warning] = self.warnings("300:B2 06 60 N 300G")
        self.assertRegex(warning, r"\$B2 at \$0300 .*LDA")

    def test_asking_which_cpu_it_is_does_not_warn_or_hide_what_follows(self):
        self.assertEqual(self.warnings("300:1A 4C 0C FD N 300G"), [])
        [warning] = self.warnings("300:1A DA 4C 0C FD N 300G")
        self.assertIn("PHX", warning)
        self.assertEqual(len(self.warnings("300:1A 60 N 300G")), 1)

    def test_nothing_else_warns(self):
        self.assertEqual(self.warnings(PUSH_X_PULL_Y, options=CMOS), [])
        self.assertEqual(self.warnings("300:A7 06 60 N 300G", "300:02 N 300G"), [])
        self.assertEqual(self.warnings("300:DA", "/explain 300", "300L", "/step"), [])

    def test_source_is_built_for_the_cpu(self):
        self.require("ca65")
        self.write("p.s", " ldx #42\n phx\n ply\n stz 6\n bra end\n brk\nend: rts\n")
        self.batch("/load p.s", "/go", "/assert Y==2A", options=CMOS)
        self.assertIn("--cpu", self.refused("/load p.s"))
        self.write("rockwell.s", " rmb0 6\n")
        self.assertIn("rockwell.s:1", self.refused("/load rockwell.s", options=CMOS))
