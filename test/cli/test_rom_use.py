"""The warning for a program that needs more of Apple's ROMs than the built-in firmware keeps."""
import re
from itertools import product

import disks
from disks import DOS, in_order
from support import TOP, Scratch

WAIT = "\nwait: jsr $FD1B\njmp wait\n"
# Within WAIT, whose every byte is fixed by its timing. With A = 1 and no carry it soon returns.
INNER = 0xFCB1
ENTERS = "a2mon: warning: {} enters \\${:04X}, .*built-in firmware.*--rom FILE\\.\n$"


class RomUse(Scratch):
    def warnings(self, *script, options=()):
        done = self.a2mon("--batch", *options, script=script)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertNotIn("warning", done.stdout)
        return re.sub(r"(?m)^Control .*\n", "", done.stderr)

    def boot(self, source, *script):
        self.assemble(".byte 1\n" + source + WAIT)
        self.write("a.dsk", in_order(disks.sectors(self.read("program.bin")), DOS))
        return self.warnings(*script, options=["a.dsk"])

    def address_of(self, label):
        return int(re.search(r"\$(\w+)", self.batch(f"/print {label}"))[1], 16)


class Entries(RomUse):
    def test_each_way_in_names_the_caller(self):
        for code, caller in [("20 B1 FC 60", "302"), ("4C B1 FC", "302"),
                             ("6C 05 03 B1 FC", "302"), ("A9 FC 48 A9 B0 48 A9 00 60", "30A")]:
            with self.subTest(code):
                self.assertRegex(self.warnings(f"300:A9 00 {code}", "300G"),
                                 "^" + ENTERS.format(r"\$0" + caller, INNER))

    def test_from_the_prompt(self):
        self.assertRegex(self.warnings(f"{INNER + 2:X}G"), "^" + ENTERS.format("G", INNER + 2))
        self.assertEqual(self.warnings("FC58G", "FDEDG"), "")

    def test_basic_names_the_line(self):
        self.assertRegex(self.warnings(f"]20 CALL {INNER + 2}", "]RUN"),
                         ENTERS.format("line 20", INNER + 2))

    def test_in_a_boot(self):
        self.assertRegex(self.boot(f"lda #0\njsr {INNER}"), ENTERS.format(r"\$0803", INNER))

    def test_once_however_it_is_run_again(self):
        said = self.warnings("300:A9 00 20 B1 FC 60", "/break 305", "300G", "/back 3", "/step",
                             "/reverse", "/continue", "/delete", "300G", "300:60", "300G")
        self.assertEqual(said.count("warning"), 1)

    def test_a_step_finds_it(self):
        self.assertIn("$FCB1", self.warnings("300:20 B1 FC", "/set PC=300", "/step"))

    def test_a_label_counts_only_when_it_was_written(self):
        address = self.address_of("READ_ADDRESS")
        stop = ["/break READ_ADDRESS", "300G"]
        self.assertEqual(self.warnings("!300:JSR READ_ADDRESS", "", *stop), "")
        self.assertRegex(self.warnings(f"300:20 {address & 255:X} {address >> 8:X}", *stop),
                         f"enters \\${address:04X}, .*--rom FILE@C600")

    def test_kept_addresses_hooks_and_vectors_are_silent(self):
        self.assertEqual(self.warnings(
            "300:20 58 FC 20 36 FB 4C 8E FD", "300G", "310:4C F0 FD", "36:10 3",
            "]10 DEF FN F(X)=SIN(X): FOR I=1 TO 3: PRINT FN F(I),LEFT$(STR$(I),1): NEXT",
            "]20 ONERR GOTO 40", "]30 PRINT 1/0", "]40 CALL -936: &: CALL -151", "]RUN",
            "/key 300L^M", "/key 300G^M"), "")

    def test_every_fixed_address_of_every_image_is_silent(self):
        source = "".join(path.read_text() for path in (TOP / "rom").rglob("*.s"))
        fixed = set(re.findall(r"(?m)^ +\w+ (\w+), \$([D-F]\w\w\w)\b", source))
        for machine, basic in product(["apple2", "apple2e"], ["applesoft", "integer"]):
            options = ["--machine", machine, "--basic", basic]
            named = re.findall(r"(?m)^\$(\w{4}) (\w+)", self.batch("/symbols *", options=options))
            calls = [line for address, name in named if (name, address) in fixed
                     for line in (f"300:20 {address[2:]} {address[:2]}", "/set PC=300", "/step")]
            with self.subTest(options):
                self.assertGreater(len(calls), 300)
                self.assertEqual(self.warnings(*calls, options=options), "")

    def test_other_roms_are_not_judged(self):
        self.write("a.rom", b"\x60" * 0x3000)
        self.assertEqual(self.warnings("300:20 B1 FC 60", "300G",
                                       options=["--halt", "--rom", "a.rom"]), "")
        self.assertEqual(self.warnings("300:AD 83 C0 AD 83 C0 A9 60 8D B1 FC 20 B1 FC AD 82 C0 60",
                                       "300G"), "")


class Copies(RomUse):
    def test_a_copy_in_either_direction(self):
        for step in "inx", "dex":
            with self.subTest(step):
                said = self.boot(f"ldx #0\n: lda $C600,x\nsta $9600,x\n{step}\nbne :-")
                self.assertRegex(
                    said, r"^a2mon: warning: \$0803 copies the built-in boot ROM.*@C600\.\n$")

    def test_prodos_is_warned_of_only_if_it_spoils_the_way_back(self):
        copy = "ldy #$63\n: lda $C600,y\nsta $1000,y\niny\ncpy #$EB\nbne :-\nsty $1066\n"
        read = "jsr read\nsty $1063\njmp wait\nread: php\njmp $1063"
        self.assertEqual(self.boot(copy + read), "")
        self.assertIn("copies the built-in boot ROM", self.boot(copy + "sty $1063"))

    def test_a_look_at_every_slot_is_no_copy(self):
        self.assertEqual(self.boot("ldx #0\nfrom: lda $C700,x\nsta $9600,x\ninx\nbne from\n"
                                   "cmp $C700\n"
                                   "dec from+2\nlda from+2\ncmp #$C0\nbne from"), "")

    def test_a_checksum_is_no_copy(self):
        self.assertEqual(self.boot("ldx #0\n: adc $C600,x\ninx\nbne :-"), "")
