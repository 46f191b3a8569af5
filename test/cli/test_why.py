"""/why: where a value came from."""
import random
import re

from support import SEED, Scratch, scaled

ROW = re.compile(r"^ ?\d+[ @](?:\w+:)?\$([0-9A-F]{4}) [A-Z]{3}\b", re.M)
BARE = ["--machine", "bare"]


def named(answer):
    """The addresses of the instructions, in order."""
    return [int(address, 16) for address in ROW.findall(answer)]


def program(*lines, start=0x300):
    return [f"!{start:X}:{lines[0]}", *lines[1:], "RTS", "", f"{start:X}G"]


class Why(Scratch):
    def why(self, question, *script, options=()):
        output = self.batch(*script, f"/why {question}", options=options)
        return output[output.rindex("It came from"):]

    def test_through_registers_the_stack_and_memory_with_no_bystanders(self):
        answer = self.why("Y", *program("LDX #5", "LDY #9", "TXA", "PHA", "LDA #1", "STA 11", "PLA",
                                        "STA 10", "LDY 10"))
        self.assertEqual(named(answer), [0x30D, 0x30B, 0x30A, 0x305, 0x304, 0x300])
        self.assertIn("X=$05, a constant", answer)

    def test_both_of_two_values_are_shown(self):
        answer = self.why("A", *program("LDA #7", "STA 10", "LDA #20", "SEC", "ADC 10"))
        self.assertEqual(named(answer), [0x307, 0x306, 0x304, 0x302, 0x300])
        self.assertIn("A=$28 from $20+$07+1", answer)

    def test_one_flag_is_followed_through_php_and_plp(self):
        answer = self.why("flag(C)", *program("SEC", "LDA #0", "CLV", "PHP", "CLC", "PLP"))
        self.assertEqual(named(answer), [0x306, 0x304, 0x300])

    def test_an_index_is_marked_as_choosing_the_address(self):
        answer = self.why("A", "320:01 02 03", *program("LDX #2", "LDA 320,X"))
        self.assertRegex(answer, r"@\$0300 LDX")
        self.assertRegex(answer, r"\$0322 +\$03, set at the prompt")

    def test_a_patched_operand_is_followed(self):
        answer = self.why("X", *program("LDA #7", "STA 306", "LDX #0"))
        self.assertEqual(named(answer), [0x305, 0x302, 0x300])

    def test_a_loop_has_one_row_for_each_instruction(self):
        answer = self.why("X", *program("LDX #3", "LDY #C8", "INX", "DEY", "BNE 304"))
        self.assertEqual(named(answer), [0x304, 0x300])
        self.assertIn("X=$CB x200", answer)

    def test_each_beginning(self):
        self.write("t.bin", b"\x42")
        load = program("LDA 5000")
        self.assertIn("$00, never set", self.why("A", *load))
        self.assertIn("$42, loaded from a file", self.why("A", "/load t.bin@5000", *load))
        self.assertIn("A=$42, set at the prompt", self.why("X", "/set A=42", *program("TAX")))
        self.assertIn("A=$07, set at the prompt", self.why("A", *program("LDA #7"), "/set A=7"))
        self.assertIn("in ROM", self.why("A", *program("LDA F800")))
        self.assertIn("$C1, a key", self.why("A", *program("LDA C000", "BPL 300"), "/key A"))
        self.assertIn("never set", self.why("5000", "5000:01", "/power"))
        self.batch("5000:01", "/snapshot save s.a2s")
        self.assertIn("when history began", self.why("5000", "/snapshot load s.a2s"))

    def test_banks_are_told_apart(self):
        code = program("BIT C08B", "BIT C08B", "LDA #1", "STA D000", "BIT C083", "BIT C083",
                       "LDA #2", "STA D000", "BIT C082")
        self.assertEqual(named(self.why("bank1:D000", *code)), [0x308, 0x306])
        self.assertEqual(named(self.why("bank2:D000", *code)), [0x313, 0x311])

    def test_the_65c02s_instructions(self):
        answer = self.why("Y", *program("STZ 10", "LDX 10", "PHX", "PLY"),
                          options=["--cpu", "65c02"])
        self.assertEqual(named(answer), [0x305, 0x304, 0x302, 0x300])

    def test_an_old_write_is_reached(self):
        wait = program("LDA #FF", "JSR FCA8", "DEY", "BNE 320", start=0x320)
        self.assertEqual(named(self.why("10", *program("LDA #7", "STA 10"), *wait)), [0x302, 0x300])

    def test_it_leaves_the_machine_where_it_was(self):
        start, look = [*program("LDA #7", "STA 10", "INC 10")], ["/regs", "/crc 0.BFFF"]
        self.assertEqual(self.batch(*start, "/why 10", *look).splitlines()[-2:],
                         self.batch(*start, *look).splitlines()[-2:])

    def test_going_to_its_rows_in_either_order(self):
        start = [*program("LDA #7", "STA 10", "INC 10"), "/why 10", "/why back 3"]
        self.batch(*start, "/assert PC==300", "/why back 1", "/assert PC==304 && [10]==7")
        self.assertIn("gone", self.refused(*start, "10:00", "/why back 1"))
        self.assertIn("rows 1 to 3", self.refused(*start, "/why back 4"))

    def test_a_dot_leads_to_the_line_that_drew_it(self):
        answer = self.why("10,20", "]10 HGR:HCOLOR=3", "]20 HPLOT 10,20", "]30 HPLOT 11,20", "]RUN")
        self.assertRegex(answer.splitlines()[1], "line 20")
        self.assertNotIn("line 30", answer)

    def test_basic_is_folded_by_line(self):
        for basic in ("applesoft", "integer"):
            with self.subTest(basic):
                answer = self.why("300", "]10 A=6", "]20 B=9", "]30 C=A+7", "]40 POKE 768,C",
                                  "]50 END", "]RUN", options=["--basic", basic])
                self.assertEqual(set(re.findall(r"line (\d+)", answer)), {"10", "30", "40"})
                self.assertIn("a key", answer)

    def test_c_is_folded_by_line(self):
        self.require("cl65")
        self.write("t.c", "int total, other;\nint twice(int n) { return n + n; }\n"
                          "int main(void) {\nint i = 21;\nother = 5;\ntotal = twice(i);\n"
                          "return 0; }\n")
        answer = self.why("total", "/load t.c", "/break t.c:7", "/go")
        self.assertEqual(set(re.findall(r"t\.c:(\d+)", answer)), {"2", "4", "6"})

    def test_a_c_variable_comes_before_the_register_of_its_name(self):
        self.require("cl65")
        self.write("t.c", "int x;\nint main(void) {\nx = 6;\nreturn 0; }\n")
        output = self.batch("/load t.c", "/break t.c:4", "/go", "/why x", "/why X")
        self.assertRegex(output, r"(?s)x is \$06 \$00\..*\nX is ")

    def test_source_lines_are_given(self):
        self.require("ca65")
        self.write("t.s", "lda #3\nldx #4\nsta $10 ; keep it\nrts\n")
        self.assertRegex(self.why("10", "/load t.s", "/go"), r"t\.s:3 sta \$10 ; keep it\n.*t\.s:1")

    def test_what_has_no_past_is_refused(self):
        self.assertIn("ROM", self.refused("/why F800"))
        self.assertIn("ask first", self.refused("/why back 1"))

    def test_a_bare_flag_is_not_taken_for_an_address(self):
        self.assertIn("the flag is flag(C), and the address $0C", self.refused("/why c"))
        self.assertIn("$000C", self.batch("/why 0C"))

    def test_who_keeps_its_prefix(self):
        self.assertEqual(self.batch("/wh 400"), self.batch("/who 400"))


IMMEDIATE = [0xA9, 0xA2, 0xA0, 0x69, 0xE9, 0x29, 0x09, 0x49, 0xC9, 0xE0, 0xC0]
IMPLIED = [0xAA, 0xA8, 0x8A, 0x98, 0xE8, 0xCA, 0xC8, 0x88, 0x0A, 0x4A, 0x2A, 0x6A, 0x18, 0x38]
ZERO_PAGE = [0xA5, 0xA6, 0xA4, 0x85, 0x86, 0x84, 0x85, 0x65, 0xE5, 0x25, 0x05, 0x45, 0xC5, 0x24,
             0xE6, 0xC6, 0x06, 0x46, 0x26, 0x66]
INDEXED = [0xBD, 0xB9, 0x7D, 0x59]
QUESTIONS = {"A": "A", "X": "X", "Y": "Y", "flag(C)": "flag(C)", "flag(Z)": "flag(Z)",
             "flag(N)": "flag(N)", "flag(V)": "flag(V)", "10": "[10]", "11": "[11]"}


def random_code(chance):
    """Instructions as lists of bytes. The indexed ones read a table at $4000."""
    code, depth = [], 0
    for _ in range(40):
        kind = chance.randrange(10)
        if kind < 4:
            code.append([chance.choice(IMMEDIATE), chance.randrange(256)])
        elif kind < 6:
            code.append([chance.choice(IMPLIED)])
        elif kind < 8:
            code.append([chance.choice(ZERO_PAGE), 0x10 + chance.randrange(3)])
        elif kind == 8:
            code.append([chance.choice(INDEXED), 0x00, 0x40])
        else:
            pulls = depth > 0 and chance.random() < 0.5
            depth += -1 if pulls else 1
            code.append([chance.choice([0x68, 0x68, 0x28] if pulls else [0x48, 0x08])])
    return code


class RandomCode(Scratch):
    def run_of(self, code):
        data = " ".join(f"{byte:02X}" for each in code for byte in each)
        return ["10:01 02 03", f"300:{data}", "/set A=1 X=2 Y=3 P=34 S=FF PC=300",
                f"/step {len(code)}"]

    def test_changing_constants_that_it_does_not_name_never_changes_the_value(self):
        chance = random.Random(SEED)
        self.write("table.bin", chance.randbytes(256))
        asks, checks, changes = ["/load table.bin@4000"], ["/load table.bin@4000"], 0
        trials = [(random_code(chance), chance.choice(list(QUESTIONS))) for _ in range(scaled(60))]
        for code, question in trials:
            asks += [*self.run_of(code), f"/why {question}"]
        output = self.batch(*asks, options=BARE)
        answers = re.findall(r" is (\S+)\. It came from.*\n((?: ?\d+[ @].*\n)+)", output)
        self.assertEqual(len(answers), len(trials))
        for (code, question), (value, rows) in zip(trials, answers):
            for _ in range(4):
                other, address = [], 0x300
                for each in code:
                    is_free = each[0] in IMMEDIATE and address not in named(rows)
                    other.append([each[0], chance.randrange(256)] if is_free else each)
                    changes += is_free
                    address += len(each)
                checks += [*self.run_of(other), f"/assert {QUESTIONS[question]}=={value}"]
        self.assertGreater(changes, 20 * len(trials))
        self.batch(*checks, options=BARE)
