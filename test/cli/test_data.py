"""Listings that know data, ProDOS's calls, and the names of DOS 3.3 and ProDOS."""
import re

from support import DOS_DISK, REFERENCE, TOP, Scratch, needs

PRODOS_DISK = "ProDOS_2_4_3.po"
CALLS = """\
MLI = $BF00
start:  jsr MLI
        .byte $C5
        .word online
        bcs fail
        jsr MLI
        .byte $C8
        .word open
        bcs fail
        lda #1
fail:   sta result
        rts
online: .byte 2,$60
        .word $3000
open:   .byte 3
        .word path,$4000
        .byte 0
path:   .byte 6,"NOSUCH"
result: .byte 0
"""
TABLE = "300:AD 04 03 60 A9 01 00 03 ED FD 48 49 C8 C9 8D"
# A stand-in for ProDOS: its table of jumps, and an MLI that pulls its return address, calls a
# routine, jumps away, and returns beyond the inline bytes with error $46.
PRODOS = ["BF00:4C 20 BF 4C 00 00 60 00 00 4C 00 00 4C 00 00",
          "BF20:38 6E 9B BF 68 18 69 04 8D 9C BF 68 69 00 8D 9D BF 20 06 BF 4C 40 BF",
          "BF40:0E 9B BF A9 46 38 6C 9C BF"]
OPEN = ["300:20 00 BF C8 10 03 EA 60", "310:03 18 03 00 40 00", "318:02 48 49"]


class Marks(Scratch):
    def test_each_kind_is_listed_as_marked(self):
        listing = self.batch(TABLE, "/data 304.305", "/data 306.309 words", "/data 30A.30E text",
                             "/list 300.30E")
        self.assertEqual([line[20:].split(";")[0].strip() for line in listing.splitlines()],
                         ["LDA   $0304", "RTS", ".byte $A9,$01", ".word $0300", ".word $FDED",
                          '.byte "HI"', '.byte "HI"|$80', ".byte $8D"])
        self.assertRegex(listing, r"\.word \$FDED +; COUT")

    def test_code_undoes_part_of_a_mark(self):
        listing = self.batch(TABLE, "/data 300.307", "/code 304.305", "/list 300.307")
        self.assertRegex(listing, r"(?s)\.byte \$AD,\$04,\$03,\$60\n0304.*LDA +#\$01\n0306.*byte")

    def test_the_monitors_listing_takes_no_notice(self):
        self.assertEqual(self.batch(TABLE, "/data 300.30E", "300L"), self.batch(TABLE, "300L"))

    def test_a_mark_is_in_one_bank(self):
        marked = ["/set [bank1:D000]=60 [bank2:D000]=60", "/data bank1:D000.D000"]
        self.assertIn(".byte $60", self.batch(*marked, "/list bank1:D000.D000"))
        self.assertIn("RTS", self.batch(*marked, "/list bank2:D000.D000"))
        self.assertEqual(self.batch("/data F800.F801", "/data"), "rom:F800.F801 bytes\n")

    def test_snapshots_keep_the_marks(self):
        self.batch("/data bank1:D000.D00F words", "/code 300.301", "/snapshot save s.a2s")
        self.assertEqual(self.batch("/data 400.4FF", "/snapshot load s.a2s", "/data"),
                         "bank1:D000.D00F words\nram:0300.0301 code\n")

    def test_saved_source_has_them_and_builds_to_the_same_bytes(self):
        self.require("ca65")
        crc = self.batch(TABLE, "/data 306.309 words", "/data 30A.30E text",
                         "/save source t.s 300.30E", "/crc 300.30E")
        self.assertRegex(self.read("t.s").decode(), r'(?s)\.word L0300.*\.byte "HI"')
        self.assertEqual(self.batch("/load t.s", "/crc 300.30E"), crc)

    def test_older_commands_keep_their_prefixes(self):
        self.batch("300:E8 00", "/set PC=300 X=0", "/co", "/assert X==1")


class DebugFile(Scratch):
    def test_data_lines_are_listed_as_data_even_when_changed(self):
        self.assemble(CALLS)
        listing = self.batch("/load program.bin@800", "/set [result]=A9", "/list start.result")
        for row in (".word $3000", '.byte "NOSUCH"', ".byte $A9"):
            self.assertIn(row, listing)
        self.assertEqual(listing.count("BCS"), 2)

    def test_another_program_in_its_place_is_code(self):
        self.assemble("lda #1\nrts\n.byte 1,2\n")
        listing = self.batch("/load program.bin@800", "800:EA EA EA E8 C8", "/list 803.804")
        self.assertRegex(listing, r"INX\n.*INY")


class Mli(Scratch):
    def test_a_call_is_listed_by_name_with_its_parameters(self):
        self.assertRegex(self.batch(*OPEN, "/list 300.306"),
                         r'\.byte \$C8 +; OPEN\n.*\.word \$0310\n +; path "HI", buffer \$4000\n'
                         r"0306.*NOP")

    def test_without_prodos_an_unsound_call_is_code(self):
        self.assertIn("INY", self.batch(*OPEN, "310:00", "/list 300.306"))
        self.assertIn("the count is 0, and should be 3",
                      self.batch(*PRODOS, *OPEN, "310:00", "/list 300.306"))

    def test_next_steps_over_it_and_names_the_error(self):
        self.assertIn("OPEN failed with error $46, file not found",
                      self.batch(*PRODOS, *OPEN, "/set PC=300", "/next", "/assert PC==306"))

    def test_finish_leaves_it_from_anywhere_inside(self):
        for steps in (1, 3, 5, 7, 9, 13, 14):
            with self.subTest(steps):
                self.batch(*PRODOS, *OPEN, "/break 300", "300G", f"/step {steps}", "/finish",
                           "/assert PC==306")

    def test_saved_source_goes_on_after_it(self):
        self.batch(*OPEN, "/save source t.s 300.31A")
        self.assertRegex(self.read("t.s").decode(), r"\.byte \$C8 ; OPEN\s+\.word L0310\s+NOP")

    @needs(PRODOS_DISK)
    def test_on_the_real_prodos(self):
        self.assemble(CALLS)
        start = ["/load program.bin@800", "/break start", "800G"]
        options = [str(REFERENCE / PRODOS_DISK)]
        output = self.batch(*start, "/next", "/assert PC==806", "/next 2", "/assert PC==80E",
                            options=options)
        self.assertRegex(output, r"(?s)ON_LINE succeeded.*OPEN failed with error \$4., \w+")
        for steps in (1, 12, 20, 24, 30):
            self.batch(*start, f"/step {steps}", "/finish", "/assert PC==806", options=options)


class SystemNames(Scratch):
    def test_they_apply_only_while_the_system_is_in_memory(self):
        self.refused("/print MACHID")
        self.batch(*PRODOS, "/assert MACHID==BF98")
        self.refused(*PRODOS, "/print RWTS")

    def test_the_users_names_come_first(self):
        self.batch(*PRODOS, "/label level 300", "/assert LEVEL==300")
        self.batch(*PRODOS, "!300:NOP", "LEVEL: RTS", "", "/assert LEVEL==301", "/assert [BF94]==0")

    def test_none_reads_as_hex(self):
        names = re.findall(r'\{0x\w+, \d+, "(\w+)"', (TOP / "src/symbols/systems.c").read_text())
        self.assertIn("MLI", names)
        self.assertEqual([name for name in names if re.fullmatch("[0-9A-F]+", name)], [])

    @needs(DOS_DISK)
    def test_on_the_real_dos(self):
        self.batch("]CATALOG", "/assert RWTS==3D9", "/assert [IBTRK]==11", "/assert [DOSSLOT]==6",
                   "/assert word(IBDCTP)==DEVTPC", "/assert word(RWTS+1)==CALLRWTS",
                   "/assert [VTOC+1]==11", options=[str(REFERENCE / DOS_DISK)])
