"""Overlays, source that has been overwritten, and what is said of a place that was not meant."""
from support import Scratch

OVERLAYS = """\
        .import __A_LOAD__, __B_LOAD__
        .code
        ldx #2
:       lda __A_LOAD__,x
        sta $4000,x
        dex
        bpl :-
        jsr first
        ldx #2
:       lda __B_LOAD__,x
        sta $4000,x
        dex
        bpl :-
        jmp second
        .segment "A"
first:  lda #$AA
        rts
        .segment "B"
second: ldx #$BB
        rts
"""
MAP = """\
MEMORY { M: start=$300,size=$80,file=%O; OA: start=$4000,size=$100; OB: start=$4000,size=$100; }
SEGMENTS { CODE: load=M; A: load=M,run=OA,define=yes; B: load=M,run=OB,define=yes; }
"""
PATCHES_ITSELF = """\
start:  inc operand+1
        ldy #1
        ldx #2
operand: lda #0
        nop
        rts
"""


class Overlays(Scratch):
    def setUp(self):
        super().setUp()
        self.write("o.s", OVERLAYS)
        self.write("o.cfg", MAP)
        self.tool("ca65", "-g", "o.s")
        self.tool("ld65", "-C", "o.cfg", "--dbgfile", "o.dbg", "-o", "o.bin", "o.o")

    def test_a_breakpoint_stops_only_in_its_own_overlay(self):
        for place, name, line in (("second", "second", "ldx #$BB"),
                                  ("o.s:19", "second", "ldx #$BB"),
                                  ("first", "first", "lda #$AA")):
            with self.subTest(place):
                said = self.batch("/load o.bin@300", f"/break {place}", "300G", "/continue")
                self.assertEqual(said.count(f"Breakpoint 1 at $4000 {name}"), 2, said)
                self.assertIn(line, said)
                self.assertNotIn("first" if name == "second" else "second", said)
                self.assertIn("Returned to the prompt", said)

    def test_a_number_stops_in_both_and_each_shows_its_own(self):
        said = self.batch("/load o.bin@300", "/break 4000", "300G", "/continue", "/reverse")
        self.assertRegex(said, r"(?s)first: +lda.*second: +ldx.*first: +lda")

    def test_until_and_reverse_know_the_overlay(self):
        self.batch("/load o.bin@300", "/set PC=300", "/until second", "/assert [4000]==A2",
                   "/break first", "/reverse", "/assert PC==4000 && [4000]==A9")

    def test_the_profile_counts_each_overlay_by_itself(self):
        said = self.batch("/load o.bin@300", "319:20 0 40", "/break 31C",
                          "/profile on", "300G", "/profile show")
        self.assertRegex(said, r" 1  \$4000 first\n")
        self.assertRegex(said, r" 1  \$4000 second\n")

    def test_a_snapshot_keeps_overlays_and_banks(self):
        self.batch("/load o.bin@300", "/break second", "/watch bank1:D000",
                   "/label kept bank1:D005", "/snapshot save s.a2s")
        said = self.batch("/snapshot load s.a2s", "/snapshot load s.a2s", "/breaks",
                          "/symbols kept", "300G", "/assert [4000]==A2")
        self.assertIn("write to bank1:$D000", said)
        self.assertIn("bank1:$D005 kept", said)
        self.assertIn("\nsecond:", said)


class SourceInMemory(Scratch):
    def test_source_is_shown_only_where_its_bytes_are(self):
        self.assemble(PATCHES_ITSELF, start=0x300)
        for spoil in ("300:EE 00 20 A0 05 60 0 0 0 0 0", "/power"):
            with self.subTest(spoil):
                self.assertIn("no source", self.refused("/load program.bin@300", spoil,
                                                        "/list source 300"))
        self.assertIn("inc operand", self.batch("/load program.bin@300", "/power", "/back",
                                                "/list program.s:1"))

    def test_a_line_whose_operand_was_changed_is_still_shown(self):
        self.assemble(PATCHES_ITSELF, start=0x300)
        self.assertIn("lda #0", self.batch("/load program.bin@300", "/break operand", "300G"))

    def test_a_symbol_in_the_card_means_the_bank_that_holds_its_bytes(self):
        self.assemble("entry: lda table\n rts\ntable: .byte 7, 8, 9\n", start=0xD000)
        said = self.batch("/load program.bin@bank1:D000", "/assert [table+1]==8", "/break entry",
                          "/set [bank2:D000]=60", "300:AD 80 C0 20 0 D0 AD 88 C0 20 0 D0",
                          "300G", "/assert [D000]==AD")
        self.assertIn("entry: lda table", said)


class NotMeant(Scratch):
    def warning(self, *script):
        done = self.a2mon("--batch", script=script)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stderr

    def test_a_flag_that_reads_as_hex(self):
        self.assertIn("flag(C)", self.warning("/break 302 if C==1"))
        self.assertIn("flag(D)", self.warning("/watch 302 if d"))
        self.assertIn("flag(Z)", self.refused("/break 302 if Z==1"))
        self.assertEqual(self.warning("/break 302 if X==$C", "/print C"), "")
        self.batch("300:18 EA 38 4C 01 03", "/break 301 if flag(C)==1", "300G", "/assert flag(C)")

    def test_a_register_as_a_place(self):
        advice = self.warning("/set A=7", "/watch A").partition("use ")[2].strip()
        self.batch("/set A=7 PC=300", "300:EA A9 08 EA", advice, "/assert PC==303")

    def test_a_condition_as_a_place(self):
        advice = self.warning("/break X>4").partition("use ")[2].strip()
        self.batch("/set X=0 PC=300", "300:E8 4C 00 03", advice, "/assert X==5")
        self.batch("/until CYCLES>#100", "/assert CYCLES>#100 && CYCLES<#108", options=["--halt"])

    def test_a_symbol_with_a_registers_name(self):
        self.assemble("r0 = $50\nline = $52\np = $54\n lda r0\n lda line\n lda p\n")
        for name, address in (("r0", "0050"), ("line", "0052"), ("p", "0054")):
            self.assertIn(f"sym({name})", self.warning("/symbols program.dbg", f"/watch {name}"))
            self.assertIn(address, self.batch("/symbols program.dbg", f"/watch sym({name})"))

    def test_a_bank_that_is_not_there(self):
        for line, cause in (("/print [bank1:300]", "from $D000 to $FFFF"),
                            ("/who aux:300", "no auxiliary memory"),
                            ("/crc ram:B000.D000", "from $0000 to $BFFF"),
                            ("/crc bank1:D000.bank2:D001", "one bank"),
                            ("/set [rom:D000]=1", "cannot be changed")):
            self.assertIn(cause, self.refused(line))
