"""BASIC programs in and out, /renumber and /append. What typing gives is the measure."""
import random
import struct

from loading import Loading, apple_single, as_people_have_it
from support import DOS_DISK, INTEGER_ROM, PLUS_ROM, REFERENCE, Scratch, needs, rom

PROGRAM = '''10 REM COUNT TO 3
20 FOR I = 1 TO 3: PRINT "LINE ";I * 10: NEXT I
30 DATA A B,"C:D": READ A$: PRINT A$
'''
INTEGER = '''10 REM COUNT: GOTO 10
20 DIM A$(10):A$="A 1":FOR I1=1 TO 3:PRINT A$;I1*257:NEXT I1
30 IF I1#4 OR NOT I1 THEN 10:IF PEEK(0) MOD 2>=2 THEN GOSUB 20
40 END
'''
STATE = ["/crc 800.1FFF", "67.70", "AF.B0"]
INTEGER_STATE = ["/crc A000.BFFF", "CA.CD"]
START_INTEGER = ["/echo off", "/key ^B^M"]


def typed(text):
    return ["/echo off", *("]" + line for line in text.splitlines())]


class Applesoft(Loading):
    def assert_as_typed(self, text, options=()):
        self.write("p", text)
        self.assertEqual(self.batch("/load p", *STATE, options=options),
                         self.batch(*typed(text), *STATE, options=options))

    def test_it_runs(self):
        self.assertIn("LINE 10\nLINE 20\nLINE 30\nA B\n",
                      self.batch("]RUN", options=[self.write("p", PROGRAM)]))

    def test_text_as_people_have_it(self):
        expected = self.batch(*typed(PROGRAM), *STATE)
        variants = {**as_people_have_it(PROGRAM), "session": f"]LIST\n\n{PROGRAM}\n]RUN\n]"}
        for name, content in variants.items():
            with self.subTest(name):
                self.assertEqual(self.batch(*STATE, options=[self.write("p", content)]), expected)

    def check_scrambled_lines(self, options):
        pieces = ('AT A T N O TO ATN REM DATA " : , ? PRINT HGR 2 ON ERR S COR E = HIMEM LEFT $ ( '
                  'TAB 1.5 - pr# GO SUB \\ X').split() + [" "] * 9
        chance = random.Random(3)
        lines = [f"{number} Z" + "".join(chance.choices(pieces, k=chance.randrange(14)))
                 for number in chance.sample(range(64000), 200)]
        text = "".join(line.rstrip() + "\n" for line in lines)
        self.assert_as_typed(text, options=options)
        self.batch("/load p", "/save again", options=options)
        self.assertEqual(self.batch("/load again", *STATE, options=options),
                         self.batch("/load p", *STATE, options=options))

    def test_tokens_are_those_of_typing(self):
        self.check_scrambled_lines([])

    def test_tokens_are_those_of_typing_with_bandaids(self):
        self.check_scrambled_lines(["--bandaids"])

    @needs(PLUS_ROM)
    def test_tokens_are_those_of_apples_rom(self):
        self.check_scrambled_lines(rom(PLUS_ROM))

    def test_lines_are_sorted_replaced_and_deleted(self):
        self.write("p", "30 END\n10 STOP\n20 GET A\n1 0 HOME\n20\n0:PRINT\n")
        done = self.a2mon("-b", script=["/echo off", "]5 REM", "/load p", "/program"])
        self.assertEqual(done.stdout, "0 :PRINT\n10 HOME\n30 END\n")
        self.assertEqual(done.stderr, "p:4: warning: this replaces the earlier line 10\n"
                                      "p:5: warning: a number alone deletes line 20\n")

    def test_a_numbered_title(self):
        done = self.a2mon("-b", self.write("p", "1978 STAR TREK\n10 END\n"), script=["/program"])
        self.assertEqual(done.stdout, "10 END\n")
        self.assertIn("p:1: warning: skipped as a title", done.stderr)
        done = self.a2mon("-b", self.write("p", "NEW\n5 EASY PIECES\n10 END\n"))
        self.assertIn("p:2: warning: taken for a line", done.stderr)

    def test_damage_is_named(self):
        for old, new, words in [
            ("20 F", "F", ':2: "FOR I'), ("20", "2O", ":2: the line number 2O"),
            ("10", "l0", ":1: the line number l0"), ("10 REM", 'PRINT "', ":1: "),
            ("30", "64000", ":3: the line number is too large"), ("A B", "É", ":3: the Apple has"),
            ("COUNT", "X" * 250, ":1: the line is too long"), ("A B", "\\x00", ":3: \\x00"),
            ("10 REM", "HOME\n10 REM", ':1: "HOME" has no line number'),
        ]:
            with self.subTest(new):
                self.assert_untouched(self.write("p", PROGRAM.replace(old, new, 1)), "p" + words)

    def test_too_large(self):
        self.write("p", "".join(f"{n} REM {'X' * 200}\n" for n in range(300)))
        self.assert_untouched("p", "not enough memory")
        self.write("p", PROGRAM)
        self.assertIn("not enough memory", self.refused("]HIMEM:2100", "/load p"))
        self.assertIn("no BASIC", self.refused("/load p", options=["--machine", "bare"]))
        self.assertIn("not started", self.refused("/load p", options=["--halt"]))

    def test_tokenised_forms(self):
        expected = self.batch(*typed(PROGRAM), "/save p.tok", "/save P#FC0801", "/save p", *STATE)
        self.assertEqual(self.read("p").decode().splitlines()[1],
                         '20 FOR I=1 TO 3:PRINT "LINE ";I*10:NEXT I')
        data = self.read("p.tok")
        self.assertEqual(data[:5], b"\x12\x08\x0A\0\xB2")
        self.batch("/load p@4001", "/assert word(67) == 4001", f"/save high 4001.4000+#{len(data)}")
        with_length = struct.pack("<H", len(data)) + data
        for name in ("p", "p.tok", "P#FC0801", "high", self.write("dos", with_length),
                     self.write("sector", with_length.ljust(256, b"?")),
                     self.write("from800", b"\0" + data),
                     self.write("links#fc0801", b"\xFF\xFF" + data[2:]),
                     self.write("single", apple_single(data, 0xFC, 0x801))):
            with self.subTest(name):
                self.assertEqual(self.batch(*STATE, options=[name]), expected)
        self.assert_untouched(self.write("cut", data[:30]), "cut short after line 10")
        self.assert_untouched(self.write("CUT#FC0801", data[:-2]), "cut short after line 30")
        self.assert_untouched(self.write("bad", data[:17] + b"?" + data[18:]), "damaged after")

    def test_bytes_that_cannot_be_typed_go_round(self):
        data = b'\x16\x08\x0A\0\xBA"\x04Hi\x80" \x41\x54:\xB2\\x4 \0\0\0'
        self.batch("/save p", options=[self.write("odd", data)])
        self.batch("/save again.tok", options=["p"])
        self.assertEqual(self.read("again.tok"), data)

    def test_code_after_the_program_is_kept(self):
        self.write("p", b"\x07\x08\x0A\0\x80\0\0\0CODE")
        done = self.a2mon("-b", "p", script=["/renumber 1 1", "/save q.tok", "/save q"])
        self.assertEqual(self.read("q.tok"), b"\x07\x08\x01\0\x80\0\0\0CODE")
        self.assertIn("leaves out the 4 bytes", done.stderr)

    def test_loading_ends_a_run(self):
        self.write("p", '10 PRINT "NEW ONE";A\n')
        for stop in (["]20 INPUT B$"], ["]20 GET B$"], ["]20 GOTO 20", "/break line 20"]):
            self.assertIn("NEW ONE0\n", self.batch("]10 A=5", *stop, "]RUN", "/load p", "]GOTO 10"))


class Renumbering(Scratch):
    def changed(self, text, *commands):
        done = self.a2mon("-b", self.write("p", text), script=[*commands, "/program"])
        self.assertEqual(done.returncode, 0, done.stderr)
        self.warnings = done.stderr
        return done.stdout

    def assert_no_change(self, text, words, *commands):
        self.assertIn(words, self.refused("/load " + self.write("p", text), *commands))
        done = self.a2mon("--line", "p", script=[*commands[:-1], "/save before.tok", commands[-1],
                                                 "/save after.tok"])
        self.assertEqual(self.read("after.tok"), self.read("before.tok"), done.stdout)

    def test_every_kind_of_reference(self):
        text = '''{0} GOTO {1}:GOSUB {2}:IF B THEN {0}
{1} ON A GOTO {0},{1},{2}:ON B GOSUB {2},{2}:ONERR GOTO {2}:IF A GOTO {1}
{2} RUN {1}:LIST {0}-{1}:LIST {0},{1}:LIST -{2}:LIST {1}-:DEL {0},{2}:RUN:LIST
{3} PRINT "GOTO 1",1:DATA GOTO 1,"A:":IF B THEN PRINT 1,2:GOTO {0}:REM :GOTO 1
'''
        self.assertEqual(self.changed(text.format(1, 2, 3, 4), "/renumber 990 5"),
                         text.format(990, 995, 1000, 1005))
        self.assertEqual(self.warnings, "")
        self.assertEqual(self.changed(text.format(100, 2000, 3000, 4000), "/renumber 101 1 101-"),
                         text.format(100, 101, 102, 103))

    def test_goto_alone_means_line_0(self):
        self.assertEqual(self.changed("0 GOTO\n", "/renumber 10 10"), "10 GOTO 10\n")

    def test_it_still_runs_and_breakpoints_follow(self):
        output = self.changed('1 GOSUB 3\n2 END\n3 A$="HI":PRINT A$:RETURN\n', "/break line 2",
                              "/renumber 1000 1000", "]RUN", "/assert LINE == #2000")
        self.assertIn("\nHI\n", output)

    def test_a_missing_line(self):
        self.assertEqual(self.changed("1 GOTO 7\n", "/renumber 10 10"), "10 GOTO 7\n")
        self.assertIn("line 10 refers to line 7", self.warnings)

    def test_refusals(self):
        text = "1 GOTO 2\n2 GOTO 3\n3 GOTO 1\n"
        for words, command in [
            ("overlap line 3", "3 1 1-2"), ("overlap line 1", "1 1 2-3"), ("overlap", "50 1 2"),
            ("too large", "63998 1"), ("too large", f"1 {2 ** 63}"), ("at least 1", "10 0"),
            (f"{10 ** 12} is too large", f"{10 ** 12} 10"),
            ("no lines from 5 to 9", "10 10 5-9"), ("backwards", "10 10 3-1"), ("step", "10"),
        ]:
            self.assert_no_change(text, words, "/renumber " + command)
        self.assert_no_change(text, "not enough memory", "]HIMEM:2080", "/renumber 10000 1")
        self.assert_no_change("1 ON A GOTO 1" + ",1" * 99, "too long", "/renumber 100 1")
        self.assertIn("no program", self.refused("/renumber 10 10"))

    def test_append(self):
        self.write("low", "1 HOME\n")
        self.batch("]30 GOTO 10", "/save high.tok")
        self.assertEqual(self.changed("10 END\n", "/append high.tok", "/append low"),
                         "1 HOME\n10 END\n30 GOTO 10\n")
        self.assertEqual(self.batch("/append low", "/program"), "1 HOME\n")
        for text in ("30 END\n", "10 END\n40 END\n"):
            self.assert_no_change(text, "overlap", "/append high.tok")
        self.assert_no_change("10 END\n", "not enough memory", "]HIMEM:2060", "/append high.tok")
        self.assert_no_change("10 END\n", "not a BASIC", "/append " + self.write("m", "300:0\n"))


class Integer(Scratch):
    OPTIONS = ["--basic", "integer"]

    def run_there(self, *script):
        return self.batch(*script, options=self.OPTIONS)

    def test_every_form_is_as_typed(self):
        expected = self.run_there(*START_INTEGER, *typed(INTEGER), "/save p", "/save p.tok",
                                  "/save P#FA0000", *INTEGER_STATE)
        self.assertEqual(self.read("p").decode(), INTEGER)
        data = self.read("p.tok")
        with_length = struct.pack("<H", len(data)) + data
        for name in ("p", "p.tok", "P#FA0000", self.write("lower", INTEGER.lower()),
                     self.write("dos", with_length.ljust(256, b"\0"))):
            with self.subTest(name):
                self.assertEqual(self.run_there(f"/load {name}", *INTEGER_STATE), expected)
        self.assertIn("is an Integer BASIC program", self.refused("/load p.tok"))
        self.write("cut", with_length[:-5])
        self.assertIn("cut short after line 30", self.refused("/load cut"))

    def test_it_lists_and_runs(self):
        self.write("p", INTEGER)
        self.assertEqual(self.run_there("/load p", "/program"), INTEGER)
        self.assertIn("A 1257\nA 1514\nA 1771\n", self.run_there("/load p", "]RUN"))

    def test_control_characters_go_round(self):
        text = '10 PRINT "\\x04\\x08\\x18\\x61":REM X\\x20\n'
        self.run_there(f"/load {self.write('p', text)}", "/save q")
        self.assertEqual(self.read("q").decode(), text)

    def test_a_line_that_the_rom_refuses(self):
        self.write("p", "10 END\n20 HPLOT 1,2\n")
        self.assertIn("p:2: Integer BASIC refuses the line: *** SYNTAX ERR",
                      self.refused("/load p", options=self.OPTIONS))

    def test_line_in_expressions(self):
        self.write("p", "10 A=1\n300 INPUT A\n")
        self.run_there("/load p", "/assert LINE == FFFF", "]RUN", "/assert LINE == #300",
                       "/load p", "]RUN", "/assert LINE == #300")

    def test_renumber_and_append(self):
        text = '{0} GOTO {1}:GOSUB {0}:IF A1 THEN {1}\n{1} LIST {0},{1}:PRINT 1,"1":GOTO {0}+A\n'
        self.write("p", text.format(1, 2))
        done = self.a2mon("-b", *self.OPTIONS, "p",
                          script=["/renumber 300 95", "/append p", "/program"])
        self.assertEqual(done.stdout, text.format(1, 2) + text.format(300, 395))
        self.assertIn("line 395 works out", done.stderr)
        self.assertIn("up to 32767",
                      self.refused("/renumber 32767 1", options=[*self.OPTIONS, "p"]))


@needs(INTEGER_ROM)
class IntegerOnApplesRom(Integer):
    OPTIONS = rom(INTEGER_ROM)


@needs(DOS_DISK)
class UnderDos(Scratch):
    def test_dos_saves_and_runs_what_was_loaded_in_either_basic(self):
        output = self.batch(f"/load {self.write('p', PROGRAM)}", "]SAVE P", "]INT",
                            f"/load {self.write('q', INTEGER)}", "/renumber 1 1", "]SAVE Q",
                            "]RUN P", "]RUN Q", "/program 4", options=[str(REFERENCE / DOS_DISK)])
        self.assertRegex(output, "(?s)LINE 30\n.*A 1771\n.*\n4 END\n")
