"""The files that /symbols reads, and /reload after a rebuild."""
import re

from loading import as_people_have_it
from support import Scratch

# Each names START, at $0300, and OUT, at $FDED, in its own tool's manner.
LISTS = {
    "ld65 -Ln": "al 000300 .START\nal 00FDED .OUT\n",
    "acme --vicelabels": "al C:ffffffff .neg\n\nal C:fded .OUT\n\nal C:0300 .START\n",
    "acme -l": "\tneg\t= $ffffffff\t; unused\n\thalf\t= 0.500000\n!addr\tOUT\t= $fded\n"
               "\tSTART\t= $300\t; ?\n",
    "AppleWin": "; A table\n\n 300 START\n\t  .01=0302  .02=0305\nFDED PUT/OUT ; two names\n",
    "Merlin": "            1  OUT = $FDED\n            2  START\n0300: 60    3   RTS\n"
              "\n--End assembly, 1 bytes, Errors: 0\n\nSymbol table - alphabetical order:\n\n"
              "MD PUSH    =$8000      OUT     =$FDED   ?  START   =$0300   V  ]N      =$01\n",
    "Merlin 32 listing": "------+------\n Line | # File | Line Type | MX | Reloc | Size | Address "
                         "|  Source Code\n"
                         "  1 | 1 a.s 1 | Equivalence | 11 | | 0 | 00/8000 | OUT  equ $FDED\n"
                         "  2 | 1 a.s 2 | Code | 11 | | 1 | 00/0300 : EA | START  nop\n"
                         "  3 | 1 a.s 3 | Code | 11 | | 1 | 00/0301 : 60 |        rts\n",
    "Merlin 32 symbols": "Assembly;Segment;File;Line;Address;Name;DataType;Size\n"
                         ";Segment1;a.s;2;00/0300;START;Code;1\na;b;a.s;3;00/FDED;OUT;Code;1\n",
}
CHECKS = ["/assert START == 300", "/assert OUT == $FDED"]


class Reading(Scratch):
    def test_each_tool(self):
        for tool, text in LISTS.items():
            with self.subTest(tool):
                done = self.a2mon("-b", script=[f"/symbols {self.write('a.txt', text)}", *CHECKS])
                self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_text_as_people_have_it(self):
        self.assemble("OUT = $FDED\nSTART: jmp OUT\n", start=0x300)
        debug_file = self.read("program.dbg").decode()
        for text in (debug_file, LISTS["ld65 -Ln"], LISTS["acme -l"], LISTS["Merlin"]):
            for name, content in as_people_have_it(text).items():
                if name not in ("slashed zero", "windows-1252", "colours"):
                    with self.subTest(form=text[:12], variant=name):
                        self.batch(f"/symbols {self.write('a.txt', content)}", *CHECKS)

    def test_a_bad_line_is_named_and_the_rest_load(self):
        self.write("a.sym", "0300 START\n03G0 BAD\n0301 ONE/\nFDED OUT\n")
        done = self.a2mon("-b", script=["/symbols a.sym", *CHECKS, "/print ONE"])
        self.assertRegex(done.stderr, "^a.sym:2: warning.*\na.sym:3: warning.*\n.*:4: .*ONE")

    def test_what_is_not_a_symbol_file(self):
        self.assertIn("no symbols", self.refused("/symbols " + self.write("a.txt", "Dear Sir\n")))
        self.assertIn("not text", self.refused("/symbols " + self.write("a.bin", b"\1\0\0\0\2")))
        self.assertIn("too large", self.refused("/symbols /dev/zero"))

    def test_names_old_and_new_outlast_a_large_file(self):
        self.write("many", "".join(f"NAME{n} = ${n:04X}\n" for n in range(20000)))
        self.batch("/label MINE 1", "/label MINE 2", "/symbols many", "/assert MINE == 2",
                   "/assert COUT == FDED",
                   *(f"/assert NAME{n} == #{n}" for n in range(0, 20000, 7)))

    def test_a_file_beside_a_binary(self):
        for binary, labels in [("a.bin@300", "a.lbl"), ("b@300", "b.sym"), ("C#060300", "C.SYM"),
                               ("d.x/e.bin@300", "d.x/e.bin.lbl"), ("f@300", "f_Output.txt")]:
            self.write(binary.split("@")[0], b"\x60")
            self.write(labels, LISTS["ld65 -Ln"])
            self.batch(*CHECKS, options=[binary])

    def test_a_bad_file_beside_a_binary_only_warns(self):
        self.write("a.dbg", b"\1\0\0\0\2")
        done = self.a2mon("-b", self.write("a.bin", b"\x60") + "@300", script=["300"])
        self.assertEqual(done.stdout, "0300- 60\n")
        self.assertIn("warning: a.dbg", done.stderr)


OLD = """start:  ldx #0
loop:   inx
        stx count
face:   cpx #5
        bne loop
cout:   rts
count:  .byte 0
"""
NEW = OLD.replace("ldx #0", ".byte $EA, $EA, $A2, 0")


class Reloading(Scratch):
    def rebuilt(self, before, after, *builds):
        """Runs `before`, then for each build /reload, then `after`.

        /save puts a build in place from within the run, out of spare memory."""
        script = list(before)
        for i, source in enumerate(builds):
            self.assemble(source)
            for kind in ("bin", "dbg"):
                data = self.read(f"program.{kind}")
                script += [f"/load raw {self.write(f'{i}{kind}', data)}@4000",
                           f"/save program.{kind} 4000.4000+#{len(data)}-1"]
            script += ["/reload"]
        self.assemble(OLD)
        done = self.a2mon("-b", "program.bin@800", script=[*script, *after])
        self.assertEqual(done.returncode, 0, done.stderr)
        return done

    def test_breakpoints_move_with_their_symbols(self):
        done = self.rebuilt(["/break loop", "/break loop+1", "/break program.s:4", "/break 802",
                             "/watch count.count+1", "/break $FACE", "/break loop+X-X"],
                            ["/breaks", "/assert [800] == EA"], NEW)
        without_firmwares_name = re.sub(r"(\$FACE) .*", r"\1", done.stdout)
        self.assertEqual(without_firmwares_name.splitlines()[-7:], [
            "Breakpoint 1 at $0804 loop", "Breakpoint 2 at $0805 loop+1",
            "Breakpoint 3 at $0808 face (program.s:4)", "Breakpoint 4 at $0802 start+2",
            "Watchpoint 5 on write to $080D count to $080E, hit 1 time",
            "Breakpoint 6 at $FACE", "Breakpoint 7 at $0802 start+2"])
        self.assertEqual(done.stderr, "")

    def test_conditions_move_too(self):
        self.rebuilt(["/break loop if [count] == 3"], ["800G", "/assert PC == 804 && X == 3"], NEW)

    def test_a_symbol_that_has_gone(self):
        """One of them now reads as hex, and one as a name in the firmware."""
        fewer = NEW.replace("face:", "").replace("cout:", "").replace("loop", "again")
        breaks = ["/break loop", "/break face", "/break cout", "/break 800 if [face]",
                  "/break start"]
        done = self.rebuilt(breaks, ["/breaks", "/symbols loop", "/assert cout == FDED"], fewer)
        self.assertEqual([line.split()[2] for line in done.stderr.splitlines()], list("1234"))
        self.assertEqual(done.stdout.count("disabled"), 4)
        self.assertNotIn("$0802 loop ", done.stdout.split("Breakpoint 5")[-1])

        done = self.rebuilt(breaks, ["/breaks"], fewer, fewer, NEW)
        self.assertIn("Breakpoint 2 at $0808 face\n", done.stdout)
        self.assertNotIn("disabled", done.stdout)

    def test_labels_of_the_users_own_stay(self):
        self.rebuilt(["/label mine 1234"], ["/assert mine == 1234"], NEW)

    def test_basic_and_nothing(self):
        self.assertIn("nothing has been loaded", self.refused("/reload"))
        self.write("p", "10 END\n")
        self.assertEqual(self.batch("/echo off", "/load p", "]20 STOP", "/reload", "/program"),
                         "10 END\n")

    def test_an_earlier_file_that_has_not_changed_is_left(self):
        self.assertEqual(
            self.batch(f"/load {self.write('a', b'1')}@300", f"/load {self.write('b', b'2')}@301",
                       "300:0 0", "/reload", "300.301"), "0300- 00 32\n")
