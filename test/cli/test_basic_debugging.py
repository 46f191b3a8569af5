"""The debugger in BASIC's terms: the same trials on each interpreter, ours and Apple's."""
import re

from support import DOS_DISK, INTEGER_ROM, PLUS_ROM, REFERENCE, Scratch, needs, rom

PROGRAM = ["10 DIM M(3):M(2)=0:T=0", "20 FOR I=1 TO 9 STEP 2:GOSUB 70:NEXT I",
           "30 IF T=0 THEN T=1", "40 IF T THEN N=768:K=3", "50 M(2)=T:U=1:V=2:M(2)=M(2)+1",
           "60 T=T/(K-3)", "70 T=T+I:RETURN"]


class AnyBasic:
    options = []
    start = []

    def say(self, *lines, program=PROGRAM):
        """The output of the lines, once the program has been typed in."""
        typed = [f"]{line}" for line in program]
        return self.batch("/echo off", *self.start, *typed, "1+2", *lines,
                          options=self.options).partition("=03\n")[2]

    def marked(self, output):
        """What follows each caret, to the end of the statement."""
        return [line[len(blanks):].split(":")[0]
                for line, blanks in re.findall(r"(?m)^(\d+ .*)\n( *)\^$", output)]

    def test_an_address_that_is_also_a_line_gets_a_hint(self):
        script = [*self.start, "]70 END", "/break 70", "/break 71", "/break line 70"]
        said = self.a2mon("--line", *self.options, script=script).stdout
        self.assertEqual(re.findall(r"For BASIC's line, type (.*)", said), ["/break line 70"])

    def test_a_condition_and_the_frames(self):
        said = self.say("/break line 70 if ]T>3 AND I>1", "]RUN", "/print ]T*100+I", "/stack")
        self.assertIn("\n405\n", said)
        self.assertIn("    FOR I=5 TO 9 STEP 2 in line 20\n", said)
        self.assertIn("    GOSUB in line 20\n", said)

    def test_an_expression_leaves_the_machine_as_it_was(self):
        state = ["/crc 0.BFFF", "/regs", "/switches"]
        before, after = self.say("/break line 70", "]RUN", "1+2", *state, "/print ]NEVER+RND(1)*0",
                                 *state).partition("=03\n")[2].split("\n0\n")
        self.assertEqual(before + "\n", after)

    def test_an_expression_works_in_the_middle_of_a_statement(self):
        said = self.say("/break line 50", "]RUN", *["/step 7", "/print ]T*2"] * 40)
        self.assertEqual(said.count("\n50\n"), 40)

    def test_steps_go_by_statement_both_ways(self):
        said = self.say("/break line 30", "]RUN", *["/step basic"] * 4, "/delete",
                        *["/back basic"] * 6, "/back basic", "/next basic")
        self.assertEqual(self.marked(said), [
            "IF T=0 THEN T=1", "IF T THEN N=768", "N=768", "K=3", "M(2)=T", "K=3", "N=768",
            "IF T THEN N=768", "IF T=0 THEN T=1", "NEXT I", "RETURN", "T=T+I", "RETURN"])

    def test_next_passes_over_a_gosub(self):
        said = self.say("/break line 20", "]RUN", "/next basic", "/next basic")
        self.assertEqual(self.marked(said)[1:], ["GOSUB 70", "NEXT I"])

    def test_an_error_stops_with_its_words(self):
        said = self.say("/break error", "]RUN", "/print ]K")
        self.assertRegex(said, r"1: (DIVISION BY ZERO ERROR|>32767 ERR) in line 60\n(.*\n)*3\n")

    def test_a_watch_follows_an_element_when_the_arrays_move(self):
        said = self.say("/break line 20", "]RUN", "/watch ]M(1+1)", "/continue", "/continue",
                        "/step basic", "/reverse", "/reverse")
        self.assertEqual(re.findall(r"Watchpoint 2: M\(2\) changed, (.*), in line 50", said),
                         ["0 -> 25", "25 -> 26", "25 -> 26", "0 -> 25"])

    def test_a_watch_takes_the_clauses(self):
        said = self.say("/watch ]T after 2 log ]I, ]T", "/watch ]I once if ]T>3", "]RUN", "/breaks")
        self.assertIn("Watchpoint 2: I changed, 3 -> 5, in line 20\n", said)
        self.assertNotIn("Watchpoint 2 on", said.partition("changed")[2])
        said = self.say("/watch ]T after 2 log ]I, ]T", "]RUN")
        self.assertEqual([line.split()[0] for line in said.splitlines()[-6:]],
                         "5 9 7 16 9 25".split())

    def test_a_watch_sees_the_last_statement(self):
        self.assertIn("Q changed, 0 -> 4\n", self.say("/watch ]Q", "]Q=4"))

    def test_reverse_passes_the_changes_that_the_condition_does(self):
        said = self.say("/break line 60", "]RUN", "/delete", "/watch ]T if ]I=3", "/reverse")
        self.assertIn("T changed, 1 -> 4, in line 70\n", said)

    def test_until_and_display(self):
        said = self.say("/break line 10", "]RUN", "/display ]T", "/until if ]T>9")
        self.assertTrue(said.endswith("^\n1: ]T = 16\n"), said)

    def test_variables_are_shown_and_changed(self):
        said = self.say("/break line 20", "]RUN", "/vars M(1)=-300", '/vars A$="YO"',
                        "/print ]A$;M(1)", "/vars",
                        program=['10 DIM A$(5),M(2):A$="HI":M(0)=0:M(2)=0:T=258', "20 END"])
        for line in ["YO-300", 'A$ = "YO"', "T = 258", "DIM M(2)", "  M(1) = -300"]:
            self.assertIn(line, said.splitlines())

    def test_a_snapshot_keeps_conditions_and_watches(self):
        said = self.say("/watch ]T if ]I=7", "/snapshot save kept.a2s", "/delete",
                        "/snapshot load kept.a2s", "]RUN")
        self.assertIn("T changed, 9 -> 16", said)

    def test_the_profile_counts_lines(self):
        said = self.say("/profile on", "]RUN", "/profile show 50")
        self.assertEqual(sorted(re.findall(r"line (\d+)", said)), [line[:2] for line in PROGRAM])

    def test_mistakes_are_basics_own(self):
        for line, words in [("/print ]1/0", "ZERO|>32767"), ("/break line 5 if ]T>", "SYNTAX"),
                            ("/print ]1:END", "one expression"), ("/watch ]T read", "change"),
                            ("/assert ]2+2=5", "left side is 4 and the right 5")]:
            self.assertRegex(self.refused(*self.start, line, options=self.options), words)


class Applesoft(AnyBasic, Scratch):
    def test_strings_functions_and_display_modes(self):
        said = self.say("/break line 20 if ]A$+\"!\"=\"HI!\" log ]FN F(3), ]LOG (1), ]A$", "]RUN",
                        program=['10 DEF FN F(X)=X/2:A$="H"+"I":FLASH:SPEED=9:TRACE', "20 NORMAL"])
        self.assertEqual(said.splitlines()[1:],
                         ["1.5  (Breakpoint 1: ]FN F(3))", "0  (Breakpoint 1: ]LOG (1))",
                          "HI  (Breakpoint 1: ]A$)"])

    def test_a_comma_goes_to_the_next_zone(self):
        self.assertEqual(self.say("/print ]1,2"), f"{1:<16}2\n")

    def test_collecting_garbage_is_no_change(self):
        said = self.say("/watch ]A$ log ]A$", "]RUN",
                        program=['10 B$="X"+"Y":A$="H"+"I":B$="":F=FRE(0):A$=A$+"!":END'])
        self.assertEqual(said.splitlines()[1:],
                         ["HI  (Watchpoint 1: ]A$)", "HI!  (Watchpoint 1: ]A$)"])


@needs(PLUS_ROM)
class ApplesApplesoft(Applesoft):
    options = rom(PLUS_ROM)


class Integer(AnyBasic, Scratch):
    options = ["--basic", "integer"]

    def test_every_letter_of_a_name_counts(self):
        said = self.say("]SUM1=1", "]SUM2=2", "/vars SUM2", "/print ]SUM1")
        self.assertEqual(said, "SUM2 = 2\n1\n")


@needs(INTEGER_ROM)
class ApplesInteger(Integer):
    options = rom(INTEGER_ROM)
    start = ["^B"]


@needs(DOS_DISK)
class IntegerFromDos(Integer):
    options = [str(REFERENCE / DOS_DISK)]
    start = ["]INT"]


class Finishing(Scratch):
    def test_finish_leaves_a_gosub_and_then_the_program(self):
        program = ["]10 GOSUB 100: POKE 768,3", "]20 END", "]100 POKE 768,1: GOSUB 200",
                   "]110 POKE 768,2: RETURN", "]200 RETURN"]
        for options in [], ["--basic", "integer"]:
            said = self.batch(*program, "/break line 100", "]RUN", "/finish", "/assert [300]==2",
                              "/step basic", "/assert [300]==3", "]RUN", "/finish", "/finish",
                              "/assert [300]==3", options=options)
            self.assertIn("10 GOSUB 100", said)
