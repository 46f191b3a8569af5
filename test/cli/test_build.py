"""Building source in each dialect, and what its errors say."""
import os

from support import TEST, Scratch

SEEDS = TEST / "fuzz" / "corpus" / "dialect"


class Building(Scratch):
    def setUp(self):
        super().setUp()
        self.require("ca65", "ld65")

    def built(self, source, at, size, name="p.s"):
        self.batch(f"/load {self.write(name, source)}", f"/save out.bin {at:X}.{at + size - 1:X}")
        return self.read("out.bin").hex(" ").upper()

    def expect(self, source, at, wanted):
        self.assertEqual(self.built(source, at, len(wanted.split())), wanted)


class Dialects(Building):
    def test_merlin(self):
        self.expect((SEEDS / "merlin.s").read_text(), 0x8000,
                    "A0 05 A2 00 BD 13 80 F0 06 20 ED FD E8 D0 F5 88 D0 F0 60 "
                    "C8 C5 CC CC CF 8D 00 13 80 01 02 13 00 00 00 00")

    def test_merlin_as_the_apple_keeps_it(self):
        text = b" ORG $300\r]L LDA #\"A\" a letter\r BNE ]L\r"
        self.expect(bytes(byte | 0x80 for byte in text), 0x300, "A9 C1 D0 FC")

    def test_merlins_arithmetic_and_text(self):
        self.expect(" ORG $300\n DFB 1+2*3,#>$1234+$100,5.2,5!1\n DCI 'AB'\n"
                    " INV \"A\"\n FLS \"A\"\n"
                    " STR \"A\",8D\n REV 'AB'\n DDB $1234\n LDA: $12\n BLT *\n BRK $7\n CHK\n",
                    0x300, "09 13 07 04 41 C2 01 41 01 C1 8D 42 41 12 34 AD 12 00 90 FE 00 07 64")

    def test_merlins_macros_loops_and_dummies(self):
        self.expect("INCW MAC\n INC ]1\n BNE SKIP\n INC ]1+1\nSKIP <<<\n DUM 6\nP DS 2\nQ DS 2\n"
                    " DEND\n ORG $300\n INCW P\n >>> INCW,Q\n]N = 0\n LUP 2\n DFB ]N\n]N = ]N+3\n"
                    " --^\n DO 0\n NOP\n ELSE\n RTS\n FIN\n", 0x300,
                    "E6 06 D0 02 E6 07 E6 08 D0 02 E6 09 00 03 60")

    def test_each_way_to_call_a_macro(self):
        macro = "PUT.A MAC\n LDA #]1\n <<<\nN = 7\n"
        calls = [" PMC PUT.A.N", " >>> PUT.A.N", " >>> PUT.A;N", " PMC PUT.A,N", " PUT.A N"]
        self.expect(macro + "\n".join(calls) + "\n", 0x6000, " ".join(5 * ["A9 07"]))
        self.write("p.s", macro + " >>> PUT.A\n")
        self.assertIn("p.s:5: the macro uses ]1", self.refused("/load p.s"))

    def test_dasms_conditions(self):
        self.expect(" processor 6502\n IFNCONST N\nN = 3\n ENDIF\n IFCONST N\n lda #N\n ELSE\n"
                    " nop\n EIF\n IF N = 4\n nop\n ENDIF\nENDIF rts\n", 0x6000, "A9 03 60")

    def test_it_starts_after_the_variables(self):
        for source in (' ORG $300\nCOUNT DS 1\nMSG DB "HI",0\nSTART LDA #5\n RTS\n',
                       " *=$300\nTEMP *=*+4\nSTART LDA #5\n RTS\n",
                       " .ORG $300\nTEMP .BLOCK 4\nSTART LDA #5\n RTS\n .END\n",
                       " ORG $300\n DO 0\n NOP\n FIN\n DS 4\n LDA #5\n RTS\n",
                       " ORG $300\n DS 3\n BRK\nSTART LDA #5\n RTS\n END START\n",
                       ".org $300\nn: .res 4\n.proc main\n@l: lda #5\n beq @l\n rts\n.endproc\n"):
            with self.subTest(source):
                done = self.a2mon("--line", self.write("p.s", source), script=["/go", "/print A"])
                self.assertIn("/go runs it from $0304", done.stdout)
                self.assertIn("$05", done.stdout.split("/print")[1])

    def test_the_web_tutorials(self):
        self.expect((SEEDS / "tutorial.s").read_text(), 0x6000,
                    "A2 00 A9 00 18 7D 10 60 E8 E0 04 D0 F7 85 06 60 0A 20 03 04")
        self.expect("x:\ninc:\nlda $0010\nlda ($10), y\nasl\njmp x\njmp inc\n", 0x6000,
                    "AD 10 00 B1 10 0A 4C 00 60 4C 00 60")

    def test_the_books(self):
        self.expect("* SUM\nN EQU 0AH\n ORG $300\nSTART LDX #N  count\nLOOP\n LDA DATA-1,X\n"
                    " BNE END\n DEX  one less\nEND\n RTS\nDATA DB \"HI\",'A'+1,-1,1+2*3\n"
                    " DW START\n END\nnot read\n", 0x300,
                    "A2 0A BD 08 03 D0 01 CA 60 48 49 42 FF 07 00 03")
        self.expect("10 *=$300\n20 P=6\n30LOOP LDA (P),Y\n40 BNE LOOP\n", 0x300, "B1 06 D0 FC")

    def test_a_quoted_letter_has_its_top_bit_only_on_the_apple(self):
        self.expect(' ORG $300\nGO LDA #"A"\n', 0x300, "A9 C1")
        self.expect(' .org $300\ngo: lda #"A"\n', 0x300, "A9 41")

    def test_ca65_with_segments_and_includes(self):
        self.write("src/more.inc", "VALUE = 7\n")
        self.write("src/two.bin", b"\1\2")
        source = ('.include "more.inc"\n.zeropage\np: .res 1\n.rodata\nt: .incbin "two.bin"\n'
                  '.segment "MINE"\n.byte 9\n.code\nlda #VALUE\nsta p\nlda t\n')
        self.assertEqual(self.built(source, 0x6000, 10, "src/p.s"), "A9 07 85 80 AD 07 60 01 02 09")

    def test_each_origin_places_its_part(self):
        self.write("p.s", " ORG 6\nV DS 2\n ORG $4000\n DB 9\n"
                          " ORG $300\n LDA $4000\n STA V\n RTS\n")
        self.batch("6:11 22", "/load p.s", "/assert word(6)==2211", "/go", "/assert word(6)==2209")

    def test_code_that_is_to_be_moved_stays_together(self):
        self.expect(".org $300\nnop\n.org $4000\nl: jmp l\n.reloc\nrts\n", 0x300, "EA 4C 00 40 60")

    def test_an_address_is_for_a_source_that_gives_none(self):
        self.write("p.s", "l: jmp l\n")
        self.batch("/load p.s@900", "/assert word(901)==900")
        self.write("p.s", ".org $300\nl: jmp l\n")
        done = self.a2mon("--batch", script=["/load p.s@900", "/assert word(301)==300"])
        self.assertEqual((done.returncode, "@ address is not used" in done.stderr), (0, True))

    def test_lines_and_labels_reach_the_debugger(self):
        self.write("in/p.s", (SEEDS / "merlin.s").read_text())
        output = self.batch("/break p.s:8", "/go", "/assert PC==8009 && TEXT==8013",
                            options=["in/p.s"])
        self.assertRegex(output, r"p.s:8 +JSR +COUT")

    def test_easy6502s_devices_are_named(self):
        done = self.a2mon("--batch", self.write("p.s", "LDA #1\nSTA $0200\n"))
        self.assertRegex(done.stderr, r"p.s:2: warning: Easy6502's display")

    def test_c_runs_twice_and_stops_at_its_lines(self):
        self.require("cc65")
        self.write("p.c", '#include <stdio.h>\nint n = 41;\nint main(void)\n{\n'
                          '    printf("N=%d\\n", ++n);\n    return 0;\n}\n')
        output = self.batch("/go", "/go", "/break p.c:6", "/go", "/print _printf", options=["p.c"])
        self.assertEqual(output.count("N=42"), 3)
        self.assertRegex(output, r"p.c:6 +return 0;")

    def test_nothing_is_left_behind(self):
        (self.folder / "tmp").mkdir()
        for source in ("rts\n", "bad 1\n"):
            self.a2mon("--batch", self.write("-$(p) 'x'.s", source).replace("-", "./-", 1),
                       variables={"TMPDIR": str(self.folder / "tmp")})
        self.assertEqual(sorted(os.listdir(self.folder)), ["-$(p) 'x'.s", "tmp"])
        self.assertEqual(os.listdir(self.folder / "tmp"), [])


class OwnAssemblers(Building):
    """The bytes are those of dasm, Merlin 32, Easy6502 or ca65; a guess gets a warning."""

    def expect(self, source, at, wanted, *warned):
        size = len(wanted.split())
        done = self.a2mon("-b", "--machine", "bare", self.write("p.s", source),
                          script=[f"/save out.bin {at:X}.{at + size - 1:X}"])
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(self.read("out.bin").hex(" ").upper(), wanted, source)
        self.assertEqual([line.split(": warning")[0] for line in done.stderr.splitlines()],
                         [f"p.s:{line}" for line in warned], done.stderr)

    def test_an_origin_for_variables_does_not_place_the_code(self):
        code = "start: sta ptr\n jmp start\n"
        for variables in (".zeropage\n.org 6\nptr: .res 2\n.code\n", ".code\n.org 6\nptr: .res 2\n",
                          ".org 6\n.zeropage\nptr: .res 2\n.code\n"):
            self.expect(f"{variables}.org $300\n{code}", 0x300, "85 06 4C 00 03")
        self.expect(f".zeropage\n.org 6\nptr: .res 2\n.code\n{code}", 0x6000, "85 06 4C 00 60")

    def test_segments_in_an_included_file(self):
        self.write("ro.inc", ".rodata\n@msg: .byte 7\n")
        self.expect('.org $300\ngo: lda @msg\n rts\n.include "ro.inc"\n', 0x300, "AD 04 03 60 07")

    def test_bytes_that_are_not_where_their_labels_say(self):
        source = ".org $300\n lda msg\n{}\n.rodata\nmsg: .byte 7\n.code\n rts\n"
        self.expect(source.format(""), 0x300, "AD 03 03 60 07", 5, 7)
        self.expect(source.format(".reloc"), 0x300, "AD 04 03 60 07")
        self.expect(".org $300\n.code\n.repeat 2, i\n.byte i\n.endrepeat\n", 0x300, "00 01")
        self.expect(".code\n nop\n.org $4000\n nop\n", 0x6000, "EA EA", 4)

    def test_a_comment_that_starts_like_arithmetic(self):
        for line, wanted, *warned in (
                ("LDA #2   * N STARTS AT 2", "A9 02"), ("LDA N   -1 IS THE FLAG", "A5 05"),
                ("LDA #2\t* SET FLAG", "A9 02"), ("ASL   * DOUBLE IT", "0A 00"),
                ("LDA #N * 2", "A9 0A"), ("LDA (N + 1),Y  GET IT", "B1 06"),
                ("LDA #2   *N", "A9 02", 3), ("LDA N   + 1", "A5 06", 3),
                ("LDA #2 * N IS FIVE", "A9 02", 3), ("LDA N + 1 THE NEXT", "A5 06", 3)):
            for sign in "", " LST OFF\n":
                self.expect(f"N EQU 5\n ORG $300\n {line}\n{sign}", 0x300, wanted, *warned)

    def test_easy6502s_wide_addresses(self):
        for first in "*=$0600\n", "*=$0600 ; a : b\n", "*=$0600\ndefine n 1\n":
            self.expect(first + "lda $0010\nstx $0010\nlda 0016\nlda 16\n", 0x600,
                        "AD 10 00 8E 10 00 AD 10 00 A5 10")
        self.expect("lda $0010 ; note : this\n", 0x6000, "AD 10 00")
        self.expect("lda p\nlda q\ndefine p $0010\ndefine q $11\n", 0x6000, "AD 10 00 A5 11")

    def test_a_banner_is_no_origin(self):
        for banner in "*=========", "*=*=*=*", "*=-=-=-", "*= HELLO =*", "*=", "* = = =":
            self.expect(f"{banner}\n ORG $300\n DFB 1\n", 0x300, "01")

    def test_dasms_arithmetic(self):
        self.expect(" processor 6502\n org $300\nN equ 3\n"
                    " .byte 1<<N-1,N+4&6,010,>$3FF+1,1|2^3,7%4,N != 3\n hex 01\n", 0x300,
                    "04 06 08 04 01 03 00 01")

    def test_an_address_in_page_zero_that_is_defined_after_its_use(self):
        source = "{}\n ORG $300\n LDA NEXT\nPTR EQU 6\nNEXT EQU PTR+1\n"
        for sign in " processor 6502", " LST OFF":
            self.expect(source.format(sign), 0x300, "A5 07")
        self.expect(source.format(""), 0x300, "AD 07 00", 3)
        self.expect(" ORG $300\n LDA V\n DUM 6\nV DS 1\n DEND\n", 0x300, "AD 06 00", 2)

    def test_bytes_that_depend_on_an_unknown_dialect(self):
        self.expect(' ORG $300\n DB 3+1*2\n DB 3*2+1,3+(1*2)\n DB "A"\n DB 1<<3-1\n', 0x300,
                    "05 07 05 41 07", 2, 4, 5)

    def test_labels_in_a_loop(self):
        wait = "WAIT MAC\nL DEX\n BNE L\n <<<\n"
        for body in "]L DEX\n BNE ]L\n", ":L DEX\n BNE :L\n", " WAIT\n":
            loop = f" LUP 2\n{body} --^\n"
            self.expect(f"{wait}ALL MAC\n{loop} <<<\n ORG $300\n{loop}{loop} ALL\n", 0x300,
                        " ".join(6 * ["CA D0 FD"]))
        self.expect(" ORG $300\n]TOP NOP\n LUP 2\n BEQ ]ON\n BNE ]TOP\n]ON\n --^\n", 0x300,
                    "EA F0 02 D0 FB F0 02 D0 F7")

    def test_dummy_sections(self):
        source = " ORG $300\nS NOP\n DUM 0\nP DS 2\n DUM $10\nQ DS 2\n{} LDA Q\nT JMP T\n"
        self.expect(source.format(" DEND\n"), 0x300, "EA A5 10 4C 03 03")
        self.write("p.s", source.format(""))
        self.assertIn("p.s:5: this DUM has no DEND", self.refused("/load p.s"))


class Errors(Building):
    def test_each_is_at_its_line_in_plain_words(self):
        for line, words in {
                " ldz #1": "ldz is not a 6502 instruction",
                " stz 1": "stz is a 65C02 instruction",
                " lda $#20": "write #$20",
                " lda #FF": "write $FF",
                " lda #300": "300 does not fit in a byte",
                " sta #1": "STA cannot take #1; it takes $12",
                " lda ($06)": "For a 65C02 see --cpu",
                " inc a": "For a 65C02 see --cpu",
                " lda": "LDA needs an operand",
                " lda ($300),y": "must be in page zero",
                " jsr COUT": "add the line COUT = $FDED",
                " jmp Top": "line 2 has top, and case matters",
                " jmp nowhere": "nowhere is not defined",
                " bne $7000": "$7000 is too far",
                "top: nop": "top is defined already",
                " inxx": "inxx is not a 6502 instruction",
                " inx 5": "no operand"}.items():
            for first in (".setcpu \"6502\"", "N EQU 1", "define n 1", " LST OFF"):
                if "#300" in line and "LST" in first:   # Merlin takes the low byte
                    continue
                with self.subTest(line=line, dialect=first):
                    self.write("p.s", f"{first}\ntop: nop\n{line}\n rts\n")
                    message = self.refused("/load p.s")
                    self.assertIn("p.s:3: ", message)
                    self.assertIn(words, message)

    def test_a_slip_is_never_taken_for_a_label_or_a_comment(self):
        for source in ("LDX #0\nINXX\nRTS\n", "T EQU 5\n LDA T X\n", "T EQU 5\n DB 1 2\n"):
            self.assertIn("p.s:2: ", self.refused(f"/load {self.write('p.s', source)}"))

    def test_a_comment_that_is_taken_for_an_operand(self):
        self.write("p.s", "0160 TOP LDA #1  ONE\n0170     ASL     DOUBLE IT\n")
        self.assertIn("p.s:2: DOUBLE is not defined; if it starts a comment, put a ; before it",
                      self.refused("/load p.s"))

    def test_nothing_is_half_loaded(self):
        for rest in (" ORG $D000\n NOP\n", " ORG $300\n NOP\n", " ORG $FFFF\n DW 1\n"):
            self.write("p.s", " ORG $300\nMINE LDA #1\n" + rest)
            done = self.a2mon("--line", script=["/load p.s", "300", "/print MINE"])
            self.assertIn("p.s:3: ", done.stderr)
            self.assertIn("0300- 00", done.stdout)
            self.assertIn("MINE is not a symbol", done.stderr)

    def test_a_source_that_is_not_text_says_where(self):
        message = self.refused(f"/load {self.write('p.s', b' NOP' + bytes([10, 0]) + b' RTS')}")
        self.assertRegex(message, r"p.s:2: .*if it is a binary, add @")

    def test_an_included_files_error_names_it(self):
        self.write("part.s", " NOP\n LDA NONE\n")
        self.assertIn("part.s:2: NONE", self.refused(f"/load {self.write('p.s', ' PUT part')}"))
        self.assertIn("use itself", self.refused(f"/load {self.write('p.s', ' PUT p')}"))

    def test_c(self):
        self.require("cc65")
        self.write("p.c", "void gone(void);\nint main(void)\n{\n    return x;\n}\n")
        self.assertRegex(self.refused("/load p.c"), "p.c:4: .*'x'")
        self.write("p.c", "void gone(void);\nint main(void) { gone(); return 0; }\n")
        self.assertIn("p.c:1: gone is not defined", self.refused("/load p.c"))

    def test_it_says_what_to_install(self):
        done = self.a2mon("--batch", self.write("p.s", "rts\n"), variables={"PATH": "/nonexistent"})
        self.assertEqual(done.returncode, 2)
        self.assertIn("install the package cc65", done.stderr)


class Restricted(Building):
    def test_a_source_reaches_no_other_file(self):
        self.require("cc65")
        other = self.folder / self.write("other.s", "; nothing\n")
        header = self.folder / self.write("other.h", "\n")
        assembly = [f'.include "{other}"', f'l: .InClUdE "{other}"', f'.incbin "{other}"',
                    f'.define X1 .incbin\nX1 "{other}"', f" PUT {other}", f" USE {other}",
                    f' INCLUDE "{other}"', ".macpack cbm",
                    f'.macro m op\nop "{other}"\n.endmacro\nm .incbin',
                    f".feature loose_string_term\n.byte ';', 0\n.incbin '{other}'"]
        c = [f'#include "{header}"', f"#include <{header}>", f"# /* */ include <{header}>",
             f"#include <../../../../../..{header}>", f'#define H "{header}"\n#include H',
             f'#inc\\\nlude "{header}"', f'#/*\n*/include "{header}"']
        for name, texts, rest in (("p.s", assembly, " rts"), ("p.c", c, "int main(void) {}")):
            for text in texts:
                with self.subTest(text):
                    self.write(name, f"{text}\n{rest}\n")
                    self.assertRegex(self.refused(options=["--restricted", name], status=2),
                                     rf"{name}:\d: under --restricted")

    def test_it_still_builds(self):
        self.require("cc65")
        self.write("p.s", ".org $300 ; no .include here\nlda #7\nrts\n")
        self.batch("/reload", "/go", "/assert A==7", options=["--restricted", "p.s"])
        self.write("p.c", '#include <stdio.h>\n/* we include it */\n'
                          'int main(void) { puts("HI"); return 0; }\n')
        self.assertIn("HI", self.batch("/go", options=["--restricted", "p.c"]))
        self.assertIn("no editor", self.refused("/edit", options=["--restricted", "p.s"]))
