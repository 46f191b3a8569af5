"""Each message that gives advice, followed. Those about media and saving are tested with those."""
import gzip
import os
import re

from support import DOS_DISK, REFERENCE, TOP, Scratch, needs
from test_source import INTERPRETER

PRINT_A = "300:A9 C1 4C ED FD"
CALLS = ["300:20 10 03 60", "310:EA E8 60", "/break 310", "300G"]
TYPE = r"; type ([^;\n]+)"

# What comes first, the line that brings the advice, where the advised line is in the message, and
# what shows that it did what was wanted: a pattern for its output, or lines that must then succeed.
ADVISED_LINES = [
    ([], "print 6*7", r"for BASIC type (.*);", r"\n42\n"),
    ([], "print 6*7", r"for the debugger, (.*)", r"2A"),
    ([], "break COUT", r"slash: (.*)", r"Breakpoint 1"),
    ([], "home", r"bracket: (.*)", ["/assert [25] <= 2"]),
    ([], "10 goto 10", r"bracket: (.*)", ["/assert word(803) == #10"]),
    ([], "?6*7", r"for BASIC type (.*),", r"\n42\n"),
    ([], "Q=5", r"for BASIC type (.*);", ["]POKE 768,Q", "/assert [300] == 5"]),
    ([], "/poke 768,9", r"so type (.*);", ["/assert [300] == 9"]),
    ([], "exit", r"type (.*)", r"\A\Z"),
    ([], "lda #1", r"type (!) first", ["lda #1", "/assert [300] == A9"]),
    (["!300:NOP"], "add: DEX", r"begin with (.*)", ["DEX", "/assert add_==301 && [301]==CA"]),
    (["/set [bank1:D001]=5A"], "bank1:D000.D01F", TYPE, r"D000- .. 5A"),
    ([], "COUT", r"COUT is (\w+);", r"^FDED-"),
    ([], "COUT", r"or try (.*)", r"FDED-"),
    ([], "regz", r"did you mean (.*)\?", r"PC="),
    ([], "/regz", r"did you mean (.*)\?", r"PC="),
    ([], "/zzz", r"; (\S+) lists", r"\bstep\b"),
    ([], "/", r"; (\S+) lists", r"\bstep\b"),
    ([], "/help zzz", r"; (\S+) lists", r"\bstep\b"),
    ([], "300X", r"see (.*)", r"300L"),
    ([], "/set Q=1", r"see (.*)", r"PDL0"),
    ([], "/set", r"as in (.*)", ["/assert A == C1"]),
    ([], "/set A", r"as in (.*)", ["/assert A == C1"]),
    ([], "/explain ADC", r"see (.*)", r"(?i)add with carry"),
    ([], "^Y", r"as in (.*)", ["800:60", "A00<800.800^Y", "/assert [A00] == 60"]),
    (["/break 300"], "/delete 7", r"; (\S+) lists", r"0300"),
    ([], "/dot 100,100", r"; (.*) looks", ["/dot 100,100"]),
    ([], "/profile show", r": (.*), then", ["]PRINT 1", "/profile show 1"]),
    (["/profile on", "]PRINT 1.5"], "/profile show 1", r"; (.*) lists",
     r"(?s)\A(?!.* more;).*COUT"),
    (["]A=1:DIM A(30):FOR I=0 TO 30:A(I)=I+1:NEXT"], "/vars", r"; (.*) shows all", r"A\(30\)"),
    (["]10 PRINT 42", "/save p.bas", "]NEW"], "/load p.bas", r"; (.*) runs it", r"\n42\n"),
    ([], "/learn 99", r"; (\S+) lists", r"\b1\b.*\n.*\b2\b"),
    ([], "/learn hint", r"; (\S+) lists", r"\b1\b.*\n.*\b2\b"),
    (["/learn 1"], "/learn stop", r"left\. (.*) goes on", ["/learn hint"]),
    (["300:5A", "/learn 1"], "/learn stop", r"; (.*) brings", ["/assert [300] == 5A"]),
    # The words of other debuggers.
    (CALLS, "/bt", TYPE, r"#1 +\$0300"),
    (CALLS, "bt", r"may mean (.*);", r"#1 +\$0300"),
    (CALLS, "c", r"may mean (.*)", ["/assert X == 1"]),
    (CALLS, "n", r"may mean (.*)", ["/assert PC == 311"]),
    (CALLS, "si", r"may mean (.*);", ["/assert PC == 311"]),
    (CALLS, "fin", r"may mean (.*);", ["/assert PC == 303"]),
    (CALLS, "/return", TYPE, ["/assert PC == 303"]),
    (CALLS, "info breakpoints", TYPE, r"0310"),
    (CALLS, "/info", TYPE, r"PC=0310"),
    (CALLS, "r", TYPE, r"PC=0310"),
    (CALLS, "r A=5", TYPE, ["/assert A == 5"]),
    (CALLS, "p PC", TYPE, r"310"),
    ([PRINT_A], "b 302", r"may mean (.*)", ["300G", "/assert PC == 302"]),
    ([PRINT_A], "/bp 302", TYPE, ["300G", "/assert PC == 302"]),
    ([PRINT_A], "/x 300", TYPE, r"^0300- A9"),
    ([PRINT_A], "x/4xb 0x300", TYPE, r"^0300- A9"),
    ([PRINT_A], "m 300", r"may mean (.*);", r"^0300- A9"),
    ([PRINT_A, "/label start 300"], "/x start", TYPE, r"A9"),
    ([PRINT_A], "/disassemble 300", TYPE, r"LDA"),
    ([PRINT_A], "d 300", r"may mean (.*)", r"LDA"),
    ([PRINT_A], "/run 300", TYPE, r"^A\n"),
    ([PRINT_A], "g 300", r"may mean (.*);", r"^A\n"),
    ([PRINT_A], "/undo", TYPE, ["/assert [300] == 0"]),
    ([PRINT_A], "/restart", TYPE, ["/assert [300] == A9"]),
    ([], "/asm 340", TYPE, ["NOP", "/assert [340] == EA"]),
    ([], "/exit", TYPE, r"\A\Z"),
]


class Advice(Scratch):
    def person(self, *script, options=()):
        """What the last line gives at a prompt, warnings and errors too."""
        mark = ["; mark"]
        done = self.a2mon("--line", *options, script=[*script[:-1], *mark, script[-1]],
                          preexec_fn=lambda: os.dup2(1, 2))
        return re.sub(r"[*!]\n?\Z", "", done.stdout.split("; mark\n")[1].split("\n", 1)[1])

    def advice(self, pattern, *script, options=()):
        message = self.person(*script, options=options)
        self.assertRegex(message, pattern)
        return re.search(pattern, message)[1]

    def refusal(self, pattern, *script, options=(), status=1):
        message = self.refused(*script, options=options, status=status)
        self.assertRegex(message, pattern)
        return re.search(pattern, message)[1]


class AdvisedLines(Advice):
    def test_each_does_what_was_wanted(self):
        for before, line, pattern, proof in ADVISED_LINES:
            with self.subTest(line, pattern=pattern):
                advised = self.advice(pattern, *before, line)
                if isinstance(proof, str):
                    self.assertRegex(self.person(*before, line, advised), proof)
                else:
                    self.batch(*before, advised, *proof)

    def test_every_command_for_another_debuggers_word_exists(self):
        source = (TOP / "src/commands/help/hints.c").read_text()
        table = source[source.index("synonyms[]"):source.index("clang-format on")]
        names = set(re.findall(r"/([a-z]+)", table))
        self.assertGreater(len(names), 20)
        self.batch(*(f"/help {name}" for name in names))

    def test_a_long_line_is_not_quoted_as_if_whole(self):
        self.assertIn("... (and the rest)", self.refused("home" + ":X=1" * 40))


class OtherDebuggersLines(Advice):
    def test_batch_runs_them_without_a_word(self):
        done = self.a2mon("-b", script=["B:EA 0 N 300:5A", "b 300", "c", "n", "bt"])
        self.assertRegex(done.stdout, r"\A000B- EA\n0300- 5A\n000C- 00\n000B-   EA")
        self.assertEqual(done.stderr, "")

    def test_a_person_is_told_first(self):
        self.assertRegex(self.person("c"), r"\A.*/continue\n000C- ")
        self.assertEqual(self.person("C"), self.batch("C"))

    def test_one_that_would_run_or_move_waits_for_capitals(self):
        for line in ("bt", "b main", "m 300", "g 300"):
            self.assertIn("type it in capitals", self.person(line))
            self.assertEqual(self.person(line, "/regs"), self.batch("/regs"))
        self.assertIn("000B-   EA", self.person("B:EA 0", "BT"))


class AdviceInWords(Advice):
    def test_how_to_write_it(self):
        self.assertIn("leave out the $", self.refused("$300"))
        self.batch("300")
        self.batch(f"/assert 1 {self.refusal(r'; (.*) compares', '/assert 1 = 1')} 1")
        self.assertIn("write $ for hex", self.person("/label fade 300", "/list fade"))
        self.batch("/label fade 300", "/assert $fade == #64222")
        self.assertIn("put blanks between", self.refused("/find 0.FF A9C1"))
        self.assertIn("0300", self.batch(PRINT_A, "/find 300.3FF A9 C1"))

    def test_each_example_is_taken(self):
        for line, template in [
            ("/crc", "/crc {}"), ("/key", "/key {}"), ("/speed x", "/speed {}"),
            ("/program x", "/program {}"), ("/page x", "/page {}"), ("/set FAC=x", "/set FAC={}"),
            ("!F800:NOP", "!{}NOP"),
        ]:
            with self.subTest(line):
                examples = self.refusal(r"(?:such as|as in) (.*)", line)
                for example in re.split(r", | or ", examples):
                    self.batch(template.format(example))

    def test_keys_for_a_program_that_waits(self):
        waits = ["300:20 0C FD 85 06 60", "300G"]
        command = self.advice(r" or (\S+) gives", *waits)
        self.batch(*waits, f"{command} Q", "/assert [6] == D1")

    def test_more_history_than_can_be_shown(self):
        self.assertIn("go /back and /trace", self.refused("/history 9999999"))
        self.batch("]PRINT 1", "/back 500", "/trace log", "/step 500", "/trace off")
        self.assertEqual(len(self.read("log").splitlines()), 500)

    def test_lines_that_overlap(self):
        self.write("more", "10 PRINT 2\n")
        self.assertIn("/renumber can move", self.refused("]10 PRINT 1", "/append more"))
        self.assertIn("1\n2\n", self.batch("]10 PRINT 1", "/renumber 1 1", "/append more", "]RUN"))

    def test_source_lines(self):
        self.assemble("nop\nrts\n")
        for line in ("/step source", "/break program.s:2"):
            self.assertIn("/symbols FILE", self.refused(line, options=["--machine", "bare"]))
        self.batch("/load raw program.bin@800", "/set PC=800", "/symbols program.dbg",
                   "/break program.s:2", "/step source", "/assert PC == 801")
        command = self.refusal(r": (/\S+) reads it", "/load program.dbg")
        self.batch(f"{command} program.dbg", "/break program.s:2")

    def test_a_copy_of_sweet16(self):
        self.assertIn("/sweet16 ADDR", self.refused("/step sweet16", options=["--machine", "bare"]))
        self.assemble(INTERPRETER)
        self.batch("/load program.bin@800", "/sweet16 800", "300:20 0 8 E1 E1 0 60", "/set PC=300",
                   "/step sweet16 2", "/assert R1 == 1", options=["--machine", "bare"])

    def test_options(self):
        for options in (["--zzz"], ["-Z"], ["--rom"]):
            advised = self.refusal(r"see a2mon (.*)", options=options, status=2)
            self.assertIn("--rom", self.a2mon(advised).stdout)
        self.write("slot", bytes(range(256)))
        place = self.refusal(r"as in FILE(.*)", options=["--rom", "slot"], status=2)
        self.batch("/assert [C601] == 1", options=["--rom", "slot" + place])


class AdviceOnLoading(Advice):
    CODE = b"\xA9\xC1\x4C\xED\xFD"

    def test_an_address(self):
        for before, name in (([], "my code"), (["]10 PRINT 7"], "code"), ([], "raw code")):
            self.write(name.replace("raw ", ""), self.CODE)
            advised = self.refusal(r"as in ([^;\n]*)", *before, f"/load {name}")
            output = self.batch(*before, f"/load {advised}", advised.split("@")[1] + "G",
                                "/program" if before else "")
            self.assertIn("A\n10 PRINT 7\n" if before else "A\n", output)

    def test_an_address_for_a_dump(self):
        self.write("d", "00000000: a9c1 4ced fd                             ..L..\n")
        advised = self.refusal(r"as in ([^;\n]*)", "/load d")
        self.assertEqual(self.batch(f"/load {advised}", "800G"), "A\n")

    def test_a_name_that_says_there_is_an_address(self):
        content = b"\0\3" + self.CODE
        ending = self.refusal(r"end its name in (\S+)", "/load " + self.write("t", content))
        self.assertEqual(self.batch("/load " + self.write("t" + ending, content), "300G"), "A\n")

    def test_a_name_that_says_it_is_source(self):
        self.require("ca65", "ld65", "cl65")
        for content in ("  org $300\n  lda #$C1\n  jmp $FDED\n",
                        '#include <stdio.h>\nint main(void)\n{\n  return puts("A");\n}\n'):
            ending = self.refusal(r"end its name in (\S+)", "/load " + self.write("t", content))
            self.assertIn("A\n", self.batch("/load " + self.write("t" + ending, content), "/go"))

    def test_a_machine_with_more_ram(self):
        self.write("code", self.CODE)
        options = self.refusal(r"; (--machine \S+) has", "/load code@D000").split()
        self.batch("/load code@D000", "/assert [D000] == A9", options=options)

    def test_basic_that_has_not_started(self):
        self.write("p", "10 PRINT 42\n")
        advised = self.refusal(r"; (\S+) first", "/load p", options=["--halt"])
        self.assertIn("\n42\n", self.batch(advised, "/load p", "]RUN", options=["--halt"]))

    def test_a_start_address(self):
        self.write("p", PRINT_A + "\n300G\n")
        self.assertEqual(self.batch("/load p", self.advice(r"; (\S+) runs it", "/load p")), "A\n")

    def test_a_compressed_file(self):
        self.write("p.gz", gzip.compress(PRINT_A.encode()))
        self.assertIn("unpack it", self.refused("/load p.gz"))
        self.tool("gzip", "-d", "p.gz")
        self.assertEqual(self.batch("/load p", "300G"), "A\n")

    def test_nothing_to_reload(self):
        advised = self.refusal(r"; (.*) comes first", "/reload")
        self.batch(advised.replace("FILE", self.write("p", PRINT_A)), "/reload")

    def test_a_dump_with_repeats_and_no_offsets(self):
        self.write("bytes", bytes(40) + self.CODE)
        self.write("d", self.tool("od", "-An", "-tx1", "bytes"))
        option = self.refusal(r"od (\S+) writes", "/load d@300")
        self.write("d", self.tool("od", option, "-An", "-tx1", "bytes"))
        self.assertEqual(self.batch("/load d@300", "328G"), "A\n")


class KeysAndLines(Advice):
    def test_a_program_that_wants_one_key(self):
        waits = ["]10 GET A$:PRINT A$;A$", "]RUN"]
        self.assertIn("YY", self.batch(*waits, self.advice(r": (\S+) gives", *waits) + " Y"))
        self.assertIn("waiting for one key", self.a2mon("-b", script=[*waits, "]LIST"]).stderr)
        for script in ([*waits, "]Y"], ["]10 INPUT A$", "]RUN", "]LIST"]):
            self.assertEqual(self.a2mon("-b", script=script).stderr, "")

    @needs(DOS_DISK)
    def test_a_catalog_that_has_paused(self):
        disk = [str(REFERENCE / DOS_DISK)]
        self.assertIn("paused mid-output", self.a2mon("-b", *disk, script=["]CATALOG"]).stderr)
        advised = self.advice(r": (.*) shows more", "]CATALOG", options=disk)
        self.assertIn("SLOT#", self.batch("]CATALOG", advised, options=disk))
        for before in (["]CATALOG"], ["]CATALOG", "]"], [']10 PRINT CHR$(4)"CATALOG"', "]RUN"]):
            self.assertRegex(self.batch(*before, "]BRUN FID", options=disk),
                             r"(?s)SLOT#.*\]BRUN FID.*FILE DEVELOPER")

    def test_any_dos_that_pauses_below_an_entry(self):
        entry = " ".join(f"{byte | 0x80:02X}" for byte in b"\r*B 002 GAME\r")
        dos = [f"320:{entry} 0", "300:A2 0 BD 20 3 F0 6 20 ED FD E8 D0 F5 20 C FD 60", "]CALL 768"]
        done = self.a2mon("-b", script=[*dos, "]PRINT 6*7"])
        self.assertIn("]PRINT 6*7\n42\n", done.stdout)
        self.assertIn("paused mid-output", done.stderr)


class Unfinished(Scratch):
    def test_a_call_that_does_not_return_is_warned_of(self):
        for code, warning in (("4C 00 03", "jumps to itself"), ("4C 0C FD", "waiting for a key"),
                              ("60", None)):
            done = self.a2mon("-b", "--strict", script=[f"300:{code}", "/call 300"])
            self.assertEqual(done.returncode, 0)
            self.assertRegex(done.stderr, f"has not returned.*{warning}" if warning else r"\A\Z")

    def test_why_of_a_basic_variable_says_what_works(self):
        for line in ("/why ]A(2)", "/why ]A(1,2)", "/who ]A"):
            self.assertIn("/watch ]NAME and then /reverse", self.refused(line))
