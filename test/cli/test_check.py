"""/check: beginners' mistakes stop at the faulty instruction, and sound tricks do not stop."""
import re

from support import DOS_DISK, REFERENCE, TOP, Scratch, needs

# Lines are between bars. The run must stop at `here`, with these words.
MISTAKES = {
    "no # on a load": ("here: lda 20 | sta $400 | rts", "write LDA #$14"),
    "no # on a compare": ("ldx #0 | loop: inx | here: cpx 8 | bne loop | rts", "write CPX #$08"),
    "a counter never cleared": ("here: inc $1000 | rts", "reads $1000, which nothing has set"),
    "one past the end of a table": (
        "ldx #3 | lda #0 | loop: clc | here: adc table,x | dex | bne loop | rts"
        " | table: .byte 1,2,3", "X is $03"),
    "a string with no end": (
        "ldx #0 | here: lda text,x | beq done | jsr $FDED | inx | bne here | done: rts"
        " | text: .byte $C8,$C9", "past the end"),
    "half a pointer": ("lda #0 | sta 6 | tay | here: sta (6),y | rts", "high one in $07"),
    "(zp,X) for (zp),Y": (
        "lda #4 | sta 6 | sta 7 | ldx #2 | here: lda (6,x) | rts", "write ($06),Y"),
    "a pointer across pages": (
        "lda #0 | sta $10FF | lda #$60 | sta $1100 | here: jmp ($10FF)", "across two pages"),
    "PHA with no PLA": ("jsr sub | rts | sub: pha | here: rts", "a PHA or PHP with no PLA"),
    "PLA with no PHA": ("jsr sub | rts | sub: pla | here: rts", "a PLA or PLP with no PHA"),
    "two pushes left": (
        "jsr sub | rts | sub: lda #$12 | pha | pha | here: rts", "2 bytes lie on top"),
    "a push in a loop": ("here: pha | jmp here", "overflows the stack"),
    "JSR for JMP": ("nop | here: jsr here", "have not returned"),
    "RTI for RTS": ("jsr sub | rts | sub: | here: rti", "ends with RTS"),
    "no RTS before data": ("lda count | here: | count: .byte 5, 6", "runs on into data"),
    "no RTS at the end": ("lda #1 | sta $400 | here:", "RTS or a JMP missing after the STA"),
    "data first": ('here: .byte "HI" | rts', "Put its data after"),
    "a decimal address for a hex one": ("here: jsr 4000 | rts", "would go to memory that nothing"),
    "a variable in ROM": ("lda #1 | here: sta $F000 | rts", "which is ROM"),
    "into the middle of an instruction": (
        "jmp here | here = *+1 | lda #$1A | rts", "$1A, an undocumented opcode"),
}

TRICKS = {
    "a pushed address": "lda #>(on-1) | pha | lda #<(on-1) | pha | rts | on: rts",
    "a return by RTI": "lda #>on | pha | lda #<on | pha | php | rti | on: rts",
    "a return past the caller": "jsr one | rts | one: jsr two | brk | two: pla | pla | rts",
    "inline arguments": (
        "jsr say | .byte $C8,$C9,0 | rts | say: pla | sta 6 | pla | sta 7 | ldy #0"
        " | next: inc 6 | lda (6),y | beq done | jsr $FDED | jmp next"
        " | done: lda 7 | pha | lda 6 | pha | rts"),
    "an argument on the stack": (
        "pha | jsr take | rts | take: pla | tax | pla | tay | pla | tya | pha | txa | pha | rts"),
    "BIT as a skip": "lda #1 | .byte $2C | lda #$12 | .byte $24 | php | rts",
    "saving page zero": "lda 6 | pha | lda #1 | sta 6 | pla | sta 6 | rts",
    "copying a whole page": "ldx #0 | loop: lda $6000,x | sta $7000,x | inx | bne loop | rts",
    "swapping page zero": "ldx #6 | lda 0,x | ldy $1000,x | sta $1000,x | sty 0,x | rts",
    "a flag in bit 7": "lsr 6 | bit 6 | rts",
    "zeros that were loaded": "lda zero | rts | zero: .byte 0",
    "code built in a buffer": "lda #$60 | sta room | jsr room | rts | room: .res 1",
    "a changed operand": "lda #1 | sta load+1 | load: lda #0 | rts",
    "the language card": "bit $C081 | bit $C081 | sta $D000 | bit $C082 | rts",
    "SWEET16": "jsr $F689 | .byte $11,0,$10, $41, 0 | lda 2 | rts",
}


class Checked(Scratch):
    def load(self, program):
        self.require("ca65", "ld65")
        return "/load " + self.write("p.s", program.replace(" | ", "\n") + "\n")

    def alarms(self, *script, options=()):
        return re.findall(r"^Check: (.*)", self.batch(*script, options=options), re.M)


class Programs(Checked):
    def test_each_mistake_stops_at_its_instruction(self):
        for name, (program, words) in MISTAKES.items():
            with self.subTest(name):
                output = self.batch(self.load(program), "/check on", "6000G", "/assert PC==here")
                self.assertIn("Check: ", output)
                self.assertIn(words, " ".join(output.split()))

    def test_the_usual_tricks_pass(self):
        for name, program in TRICKS.items():
            with self.subTest(name):
                output = self.batch(self.load(program), "/check on", "/go", options=["--strict"])
                self.assertNotIn("Check", output)

    def test_a_c_program_and_its_runtime_pass(self):
        self.require("cl65")
        self.write("p.c", """#include <stdio.h>
            #include <stdlib.h>
            int main(void) { register int i; char *text = malloc(9);
                for (i = 0; i < 3; i++) sprintf(text, "%ld", 1234L * i);
                puts(text); return 0; }""")
        self.assertEqual(self.alarms("/load p.c", "/check on", "/go", "/expect 2468"), [])

    def test_the_firmware_passes(self):
        for options in [], ["--basic", "integer"], ["--machine", "apple2e"]:
            script = ["/check on", "/check on selfmod", "/power", ']10 PRINT "A";7*6', "]RUN",
                      "/expect A42", "]CALL -151", "/type 300L"]
            self.assertEqual(self.alarms(*script, options=options), [])

    def test_asking_which_cpu_it_is_passes(self):
        self.assertEqual(self.alarms("300:A9 0 1A D0 0 C2 2 60", "/check on", "300G"), [])

    def test_the_examples_pass(self):
        self.require("ca65", "ld65")
        for name in "fibonacci.s", "sort.s", "primes.bas", "hello.mon":
            self.write(name, (TOP / "doc/examples" / name).read_bytes())
            self.assertEqual(self.alarms("/check on", f"/load {name}", "/go"), [], name)

    @needs(DOS_DISK)
    def test_dos_passes(self):
        script = ["/check on", "/power", "]CATALOG", "/key \" \"", "]LOAD HELLO"]
        self.assertEqual(self.alarms(*script, options=[str(REFERENCE / DOS_DISK)]), [])


class Memory(Checked):
    READ = "300:AD 0 10 60"

    def test_a_place_is_told_once_and_the_run_goes_on(self):
        alarms = self.alarms("300:A2 0 BC 0 10 E8 D0 FA A9 7 60", "/check on", "300G",
                             "/assert PC==302", "/continue", "/assert A==7", "300G")
        self.assertEqual(alarms, ["LDY $1000,X at $0302 reads $1000, which nothing has set"])

    def test_a_place_is_told_again_after_a_reload(self):
        self.write("p.bin", bytes.fromhex("AD 00 10 60"))
        script = ["/load p.bin@300", "/check on", "300G", "/continue", "/reload", "300G"]
        self.assertEqual(len(self.alarms(*script)), 2)

    def test_zeros_stored_before_checks_were_on_count(self):
        fill = "310:A9 0 A2 40 9D 0 10 CA D0 FA 60 N 310G"     # $1001 to $1040
        self.assertEqual(self.alarms(fill, "/check on", "300:AD 40 10 60 N 300G"), [])
        self.assertEqual(len(self.alarms(fill, "/check on", "300:AD 41 10 60 N 300G")), 1)
        self.assertEqual(self.alarms("/check on", self.READ, "/fill F00.1000 0", "300G"), [])

    def test_going_back_takes_a_store_back(self):
        script = ["300:A9 0 8D 0 10 AD 0 10 60", "/check on", "/set PC=300", "/step 3"]
        self.assertEqual(self.alarms(*script, "/back", "/step"), [])
        self.assertEqual(len(self.alarms(*script, "/back 2", "/set PC=305", "/step")), 1)

    def test_going_back_before_an_alarm_brings_it_again(self):
        script = ["300:EA AD 0 10 60", "/check on", "300G", "/back", "/continue", "/assert PC==301"]
        self.assertEqual(len(self.alarms(*script)), 2)

    def test_power_unsets_everything(self):
        self.assertEqual(len(self.alarms("1000:0", "/power", self.READ, "/check on", "300G")), 1)

    def test_banks_are_set_apart(self):
        script = ["/set [bank1:D000]=0", "/check on", "300:2C 88 C0 AD 0 D0 2C 80 C0 AD 0 D0 0",
                  "300G", "/assert PC==309"]
        self.assertEqual(len(self.alarms(*script)), 1)

    def test_after_a_snapshot_all_counts_as_set(self):
        self.batch(self.READ, "/snapshot save s.a2s")
        done = self.a2mon("--batch", "s.a2s", script=["/check on", "300G"])
        self.assertIn("counts as set", done.stderr)
        self.assertNotIn("Check", done.stdout)


class Command(Checked):
    def test_kinds_are_chosen(self):
        self.assertEqual(self.batch("/check", "/check on", "/check off rom data", "/check"),
                         "Checks are off\nChecks are on: unset stack opcode\n")
        self.assertEqual(self.alarms("300:AD 0 10 1A 60", "/check on opcode", "300G"),
                         ["NOP at $0303 is $1A, an undocumented opcode"])
        self.assertIn("selfmod", self.refused("/check on everything"))

    def test_a_store_to_code_is_told_if_asked(self):
        self.batch(self.load("lda #1 | here: sta load+1 | load: lda #0 | rts"),
                   "/check on selfmod", "/go", "/assert PC==here")
        self.assertEqual(self.alarms("300:A9 0 EE 1 3 60", "/check on selfmod", "300G"),
                         ["INC $0301 at $0302 changes the code at $0301"])
        self.assertEqual(self.alarms("300:EE 4 3 A9 0 60", "/check on selfmod", "300G"),
                         ["LDA #$01 at $0303 has been changed by the program"])

    def test_it_works_under_next_and_with_the_profile(self):
        for first in "/profile on", "/profile off":
            self.batch("300:20 4 3 EA EA AD 0 10 60", first, "/check on", "/set PC=300", "/next",
                       "/assert PC==305")

    def test_strict_fails_at_a_check(self):
        message = self.refused("300:1A 60", "/check on", "300G", options=["--strict"])
        self.assertIn("stopped at a check, at $0300", message)

    def test_a_call_from_basic_into_nothing_names_the_line(self):
        for basic in "applesoft", "integer":
            with self.subTest(basic):
                run = "]10 REM", "]20 CALL 16384", "]RUN"
                self.assertIn("Line 20 of the BASIC program led here",
                              self.batch("/check on", *run, options=["--basic", basic]))
                self.assertIn("for line 20 of the BASIC program",
                              self.a2mon("--batch", "--basic", basic, script=run).stderr)

    def test_a_label_is_not_taken_for_a_number(self):
        program = ".zeropage | count: .res 1 | .code | lda count | rts"
        self.assertIn("Store a value there first",
                      self.batch(self.load(program), "/check on", "/go"))

    def test_a_wrong_return_that_was_let_pass_is_not_put_down_to_a_missing_one(self):
        output = self.batch(self.load("jsr sub | rts | sub: pha | rts"), "/check on", "/go", "/go")
        self.assertIn("The RTS at $6005 led here", output)

    def test_a_death_says_how_control_came(self):
        for code, words in [("4C 0 10", "came here by the JMP at $0300."),
                            ("4C 4 3 60 EA 2", "by the JMP at $0300, and ran on from the NOP"),
                            ("A9 10 48 48 60", "RTS at $0304, with an address that no JSR pushed")]:
            done = self.a2mon("--batch", script=[f"300:{code} N 300G"])
            self.assertIn(words, done.stderr)
            self.assertNotIn("Control", done.stdout)
        self.assertEqual(self.a2mon("--batch", script=["300:EA 0 N 300G"]).stderr, "")
