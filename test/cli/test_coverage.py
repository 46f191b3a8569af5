"""/coverage: what it shows, and the lcov file."""
import re

from support import Scratch

SOURCE = """\
start:  ldx #3
loop:   dex
        bne loop
        beq done
        bmi start
        nop
done:   bmi start
        rts
        .byte 1, 2
room:   .res 2
"""
BASIC = "10 FOR I=1 TO 3\n\n15 REM NEVER\n20 IF I=9 THEN 50\n30 NEXT I\n40 END\n50 PRINT 1\n"


class Coverage(Scratch):
    def counts(self, *script, options=()):
        """The runs of each line, by the name of its file."""
        self.batch(*script, "/coverage save out.info", options=options)
        return {re.search(r"SF:.*/(.*)", record)[1]:
                {int(line): int(runs)
                 for line, runs in re.findall(r"^DA:(\d+),(\d+)", record, re.M)}
                for record in self.read("out.info").decode().split("end_of_record")[:-1]}

    def run_source(self):
        self.require("ca65", "ld65")
        return [f"/load {self.write('p.s', SOURCE)}", "/coverage on", "/go"]

    def test_assembly_lines_and_branches(self):
        self.assertEqual(self.counts(*self.run_source()),
                         {"p.s": {1: 1, 2: 3, 3: 3, 4: 1, 5: 0, 6: 0, 7: 1, 8: 1}})
        self.assertEqual(re.findall(r"BRDA:(.*)", self.read("out.info").decode()),
                         "3,0,0,2 3,0,1,1 4,0,0,1 4,0,1,0 5,0,0,- 5,0,1,- 7,0,0,0 7,0,1,1".split())

    def test_show(self):
        self.assertIn("p.s: 6 of 8 lines, 4 of 8 ways of branches\n  not run: 5-6\n"
                      "  always taken: 4\n  never taken: 7\n",
                      self.batch(*self.run_source(), "/coverage off", "/go", "/coverage show"))

    def test_loading_again_keeps_the_counts_unless_the_program_differs(self):
        self.assertEqual(self.counts(*self.run_source(), "/load p.s", "/go")["p.s"][2], 6)
        self.write("q.s", SOURCE.replace("#3", "#2"))
        self.assertEqual(self.counts(*self.run_source(), "/load q.s", "/go")["q.s"][2], 2)

    def test_overlays_are_kept_apart(self):
        self.assemble("ldx #1\nnop\nrts\n", "one")
        self.assemble("ldx #2\nrts\nrts\n", "two")
        counts = self.counts("/symbols one.dbg", "/symbols two.dbg", "/coverage on",
                             "/load one.bin@800", "800G", "800G", "/load two.bin@800", "800G")
        self.assertEqual(counts, {"one.s": {1: 2, 2: 2, 3: 2}, "two.s": {1: 1, 2: 1, 3: 0}})

    def test_banks_are_kept_apart_without_source(self):
        output = self.batch("/fill bank1:D000.D002 90 00 60", "/fill bank2:D000.D002 90 00 60",
                            "300:18 2C 88 C0 20 0 D0 38 2C 80 C0 20 0 D0 2C 82 C0 60",
                            "/coverage on", "300G", "/coverage show")
        self.assertIn("run: $0300.0311, $D000.D002\n  always taken: bank1:$D000\n"
                      "  never taken: bank2:$D000\n", output)

    def test_c_lines(self):
        self.require("cl65")
        self.write("p.c", "int n;\nint main(void)\n{\n  while (n < 3)\n    ++n;\n"
                          "  if (n > 5)\n    n = 0;\n  return n;\n}\n")
        counts = self.counts("/load p.c", "/coverage on", "/go")
        self.assertEqual(list(counts), ["p.c"])
        self.assertEqual([counts["p.c"][line] for line in (4, 5, 6, 7, 8)], [4, 3, 1, 0, 1])

    def test_basic_lines_are_those_of_its_file(self):
        for basic in "applesoft", "integer":
            counts = self.counts(f"/load {self.write('p.bas', BASIC)}", "/coverage on", "]RUN",
                                 options=["--basic", basic])
            self.assertEqual(counts, {"p.bas": {1: 1, 4: 3, 5: 3, 6: 1, 7: 0}}, basic)

    def test_another_programs_line_of_the_same_number_has_not_run(self):
        counts = self.counts("/coverage on", "]10 PRINT 1", "]20 PRINT 2", "]RUN", "]NEW",
                             "]10 END", "]20 PRINT 2", "]RUN")
        self.assertEqual(counts, {"out.info.bas": {1: 1, 2: 0}})

    def test_a_line_with_more_than_data_counts(self):
        counts = self.counts("/coverage on", ']10 DATA ":",1: END', ']20 DATA ":X": REM', "]RUN")
        self.assertEqual(counts, {"out.info.bas": {1: 1}})

    def test_typed_basic_gets_a_listing(self):
        counts = self.counts("]10 END", "]20 PRINT", "/coverage on", "]RUN")
        self.assertEqual(counts, {"out.info.bas": {1: 1, 2: 0}})
        self.assertEqual(self.read("out.info.bas"), b"10 END\n20 PRINT\n")

    def test_genhtml_renders_it(self):
        self.require("genhtml")
        self.counts(*self.run_source(), "]10 END", "]RUN")
        self.assertIn("7 of 9 lines",
                      self.tool("genhtml", "--branch-coverage", "-o", "html", "out.info"))

    def test_counting_and_checking_change_nothing(self):
        script = ["]FOR I=1 TO 20:PRINT SIN(I):NEXT", "/regs", "/crc 0.BFFF"]
        for options in [], ["--machine", "apple2e"]:
            self.assertEqual(self.batch("/coverage on", "/check on", *script, options=options),
                             self.batch(*script, options=options))

    def test_there_must_be_lines_to_save(self):
        self.assertIn("nothing has been counted", self.refused("/coverage save out.info"))
        self.assertIn("there are none", self.refused("/coverage on", "/coverage save out.info"))
        self.assertFalse((self.folder / "out.info").exists())
