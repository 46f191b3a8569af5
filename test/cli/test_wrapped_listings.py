"""BASIC listings that a screen, a printer or a magazine has wrapped load as the program shown."""
import random
import re
import textwrap

from loading import Loading, as_people_have_it
from support import INTEGER_ROM, PLUS_ROM, SEED, needs, rom, scaled

WORDS = "THE A TO AND PRINT 10 200 RUN LIST DRAGON IS NEAR, GOTO PAGE 3 X=1 (Y/N) WIZARD. >".split()
WRAPPED = """10  DATA  169,193,32,237,253,96,1
     69,193,32,237,253,96
20  IF A = 1 AND B = 2 AND CC = 3
     3 THEN 1000
30  PRINT "ONE TWO THREE FOUR 5
      SIX": REM  AND THAT IS IT,
     40 PRINT IT
1000  END
]
"""
UNWRAPPED = ["10 DATA 169,193,32,237,253,96,169,193,32,237,253,96",
             "20 IF A=1 AND B=2 AND CC=33 THEN 1000",
             '30 PRINT "ONE TWO THREE FOUR 5   SIX":REM AND THAT IS IT, 40 PRINT IT', "1000 END"]


def generate(chance, lines, gaps=(1, 1, 1, 1, 2, 3, 9)):
    """A program as it would be typed. `gaps` are the runs of blanks in its strings."""
    def words():
        return "".join(word + " " * chance.choice(gaps)
                       for word in chance.choices(WORDS, k=chance.randint(1, 7))).rstrip()

    def number():
        return str(chance.randrange(10 ** chance.randint(1, 4)))

    def statement():
        return chance.choice([
            f'PRINT "{words()}";A$', f'A$ = "{words()}" + CHR$({number()})', f"GOSUB {number()}",
            f"IF X > {number()} THEN {number()}", f"HCOLOR= 3:HPLOT {number()},Y TO 1,{number()}",
            f"FOR I = 1 TO {number()}", "INVERSE", "RESTORE", f"POKE {number()}, PEEK({number()})",
            "DATA " + ",".join(number() for _ in range(chance.randint(1, 14))),
            f"DATA {words()},{number()}"])

    program = []
    for line in sorted(chance.sample(range(1, chance.choice([99, 999, 63999])), lines)):
        parts = [statement() for _ in range(chance.randint(1, 3))]
        parts += [f"REM {words()}"] * (chance.random() < 0.3)
        while len(":".join(parts)) > 130:
            parts.pop(0)
        program.append(f"{line} {':'.join(parts) or 'END'}")
    return program


def cut(line, width, indent=0):
    rows = [line[:width]]
    for at in range(width, len(line), width - indent):
        rows.append(" " * indent + line[at:at + width - indent])
    return [row.rstrip() for row in rows]


class Listings(Loading):
    options = ()

    def typed(self, program):
        self.batch("/echo off", *("]" + line for line in program), "/save typed",
                   options=self.options)
        return self.read("typed").decode()

    def loaded(self, text):
        done = self.a2mon("-b", *self.options, self.write("p", text), script=["/save loaded"])
        self.assertEqual(done.returncode, 0, done.stderr)
        self.warnings = done.stderr
        return self.read("loaded").decode()

    def assert_right_or_named(self, text, expected):
        """Returns how many lines were named as doubtful."""
        got = self.loaded(text)
        named = set(re.findall(r"line (\d+)", self.warnings))
        wrong = {line.split()[0] for line in set(got.splitlines()) ^ set(expected.splitlines())}
        for number in sorted(wrong - named)[:1]:
            self.fail(f"line {number} is wrong:\n{text}\n{expected}\n{got}\n{self.warnings}")
        return len(named)


class OnTheScreen(Listings):
    def list_each_line(self, program, before):
        """Gives the listing as the screen has it, and as it is sent to a printer or a file."""
        script = ["/echo off", *("]" + line for line in program), *before, "/save typed"]
        for line in program:
            script += ["]HOME", "/echo on", f"]LIST {line.split()[0]}", "/echo off", "/screen"]
        parts = re.split(r"(?m)^\]?LIST \d+\n\n", self.batch(*script, options=self.options))[1:]
        rows = [re.split(r"(?m)^\]$", part)[0].rstrip() + "\n" for part in parts]
        return "".join(rows[1::2]), "".join(rows[0::2])

    def check_seeded_programs(self, count):
        chance = random.Random(SEED)
        lines = doubts = 0
        for trial in range(scaled(count)):
            program = generate(chance, chance.choice([2, 8, 20]))
            for before in ([], ["]HOME:POKE 33,33"]):
                for text in self.list_each_line(program, before):
                    with self.subTest(trial=trial, before=before):
                        expected = self.read("typed").decode()
                        doubts += self.assert_right_or_named(text, expected)
                        lines += len(program)
        self.assertLess(doubts, 6 + lines / 50)

    def test_seeded_programs(self):
        self.check_seeded_programs(10)

    @needs(PLUS_ROM)
    def test_seeded_programs_on_apples_rom(self):
        self.options = rom(PLUS_ROM)
        self.check_seeded_programs(3)

    def test_rows_that_start_with_digits(self):
        expected = self.typed(UNWRAPPED)
        variants = {**as_people_have_it(WRAPPED), "clean": WRAPPED,
                    "padded": "".join(f"{row:40}\n" for row in WRAPPED.splitlines())}
        del variants["tabs"]
        for name, text in variants.items():
            with self.subTest(name):
                self.assertEqual((self.loaded(text), self.warnings), (expected, ""))

    def test_a_later_apple_and_control_characters(self):
        """The IIe puts a blank before each number, and a backspace takes the cursor back."""
        text = (' 10  REM  ONE\n 20  PRINT "ABCDEFGHIJKLMNOPQRSTU\n'
                '     V\b_\aWXYZ ABCDEFGHIJKLMNOPQRSTU\n     V"\n 30  END\n')
        self.assertEqual((self.loaded(text), self.warnings), (
            '10 REM ONE\n20 PRINT "ABCDEFGHIJKLMNOPQRSTUV\\x08_\\x07WXYZ '
            'ABCDEFGHIJKLMNOPQRSTU V"\n30 END\n', ""))

    def test_whole_rows_of_blanks(self):
        program = [f'10 PRINT "A{" " * 90}B"', f'20 PRINT "{" " * 52}"', "30 REM " + "LONG" * 30]
        for before in ([], ["]HOME:POKE 33,33"]):
            for text in self.list_each_line(program, before):
                self.assertEqual(self.loaded(text), self.read("typed").decode(), text)

    @needs(INTEGER_ROM)
    def test_integer_basic(self):
        self.options = rom(INTEGER_ROM)
        self.write("typed", '10 PRINT "HELLO THERE THIS IS A   LONG STRING WITH MANY BLANKS, AND '
                   'MORE";A;B:IF A THEN 20:REM AND SO ON\n'
                   "2000 FOR I=1 TO 100 STEP 2:POKE 768+I,PEEK(1000+I) MOD 256:NEXT I\n")
        screen = self.batch("/echo off", "/load typed", "]CALL -936", "]LIST", "/screen",
                            options=self.options)
        self.assertEqual(self.loaded(screen), self.read("typed").decode())


class OnPaper(Listings):
    def check_layouts(self, layouts, share_named, **more):
        chance = random.Random(SEED)
        lines = doubts = wrong = 0
        for trial in range(scaled(4)):
            program = generate(chance, 25, **more)
            expected = self.typed(program)
            for name, wrap in layouts.items():
                with self.subTest(name, trial=trial):
                    text = "".join(row + "\n" for line in program for row in wrap(line))
                    doubts += self.assert_right_or_named(text, expected)
                    lines += len(program)
                    got = self.read("loaded").decode()
                    wrong += len(set(expected.splitlines()) - set(got.splitlines()))
        self.assertLess(doubts, lines * share_named)
        self.assertLess(wrong, lines / 100)

    def test_cut_at_a_column(self):
        self.check_layouts({
            "40": lambda line: cut(line, 40), "80": lambda line: cut(line, 80),
            "64": lambda line: cut(line, 64), "hanging": lambda line: cut(line, 36, 4),
            "under the statement": lambda line: cut(line, 30, line.index(" ") + 1),
        }, 0.03)

    def test_wrapped_between_words(self):
        def wrap(width, indent, **more):
            return lambda line: textwrap.wrap(line, width, subsequent_indent=indent,
                                              break_long_words=False, **more)
        self.check_layouts({"hanging": wrap(44, "    "), "tab": wrap(50, "\t"),
                            "mail": wrap(72, "")}, 0.5, gaps=[1])

    def test_a_blank_that_cannot_be_seen_is_named(self):
        text = '10 PRINT "PRESS ANY\n   KEY":GET A$:IF A$="Q"\n   THEN END\n'
        self.assertEqual(self.loaded(text), '10 PRINT "PRESS ANY KEY":GET A$:IF A$="Q" THEN END\n')
        self.assertRegex(self.warnings, r"\Ap:2: warning: joined to line 10 with 1 blank.*\n\Z")

    def test_a_number_left_alone_above_its_statement(self):
        self.assertEqual(self.loaded("10 HOME\n20\n   PP=PEEK(948)+PEEK(949)*256\n30 END\n"),
                         "10 HOME\n20 PP=PEEK(948)+PEEK(949)*256\n30 END\n")

    def test_pages(self):
        expected = self.typed(UNWRAPPED)
        flush = [row for line in UNWRAPPED for row in cut(line, 40)]
        for rows in (WRAPPED.splitlines()[:-1], flush):
            for page in ("\n12\n", "\n          - 10 -\n\f", "Page 2", "\fMAZE         PAGE 2\n",
                         "\n42 BYTEWISE March 1983\n\nListing 1 (continued)\n", "\nMAZE\n",
                         " " * 19 + "10"):
                for at in range(1, len(rows) + 1):
                    text = "\n".join(["MAZE", *rows[:at], page, *rows[at:], ""])
                    with self.subTest(page=page, at=at):
                        self.assertEqual(self.loaded(text), expected, text)
                        self.assertIn("skipped as a page", self.warnings)

    def test_words_between_empty_rows_are_a_heading_or_a_footer(self):
        for footer in "     NIBBLE MAGAZINE  47", "   Softalk", "CALL APPLE USERS GROUP":
            for end in "\n30 END\n", "":
                with self.subTest(footer=footer, end=end):
                    got = self.loaded(f"10 PRINT 1\n20 DATA 1,2,\n   3,4\n\n{footer}\n{end}")
                    self.assertRegex(got, r"\n20 +DATA +1,2,3,4\n(30 +END *\n)?$")
                    self.assertIn("skipped as a page", self.warnings)

    def test_what_is_not_wrapped_loads_as_typed(self):
        for program in (["10 FOR I=1 TO 3", "     20 PRINT I", "30 NEXT"],
                        ["    5 REM  TWO BLANKS", "  100 DATA  1", "10000 END"],
                        ["20 REM " + "X" * 33, "10 PRINT", '30 PRINT "OPEN  ', "40 END"],
                        ["10  REM ONE BLANK", "20  END"]):
            self.assertEqual((self.loaded("\n".join(program)), self.warnings),
                             (self.typed(program), ""))

    def test_a_line_with_a_slip_is_still_a_line(self):
        for slip in '"THERE"', "' comment", "THEN PRINT", "4,5,6", "(C) 1984", "PAGE 2", "INC A":
            for program in (['10 PRINT "HI"', f"20 {slip}", "30 END"], ["10 HOME", f"20 {slip}"],
                            ["30 END", f"20 {slip}", "10 HOME"], ["10 HOME", f"   20 {slip}"],
                            ["10 REM " + "X" * 33, f"20 {slip}", "30 END"]):
                with self.subTest(program):
                    self.assertEqual(self.loaded_from_bas("\n".join(program)), self.typed(program))

    def loaded_from_bas(self, text):
        self.batch(f"/load {self.write('p.bas', text)}", "/save loaded")
        return self.read("loaded").decode()

    def test_a_slip_among_wrapped_lines(self):
        program = [UNWRAPPED[0], '15 "THERE"', "20 END"]
        text = "\n".join(row for line in program for row in cut(line, 30))
        self.assertEqual(self.loaded(text), self.typed(program))

    def test_a_joined_row_whose_number_is_in_order_is_named(self):
        line = "10 DATA 169,193,32,237,253,96,169,193,3215,96"
        text = "\n".join([*cut(line, 40), *cut('20 PRINT "' + "A" * 40 + '"', 40)])
        self.assertIn(line, self.loaded(text))
        self.assertIn("p:2: warning: joined to line 10, but may not belong", self.warnings)

    def test_a_row_that_fits_nowhere_is_refused(self):
        self.write("p", WRAPPED.replace("1000  END", "1000  END\nPRINT X"))
        self.assert_untouched("p", 'p:9: "PRINT X" has no line number')
