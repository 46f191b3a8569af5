"""The full screen shows what the user is working on."""
from terminal import Terminal

PICTURE_PROGRAM = ["]10 GR:DIM A(9):A$=\"HI\":FOR I=1 TO 9:COLOR=I",
                   "]20 HLIN 0,39 AT I:A(I)=I*I:NEXT", "/break line 20", "]RUN"]


class Code(Terminal):
    def test_the_first_screen_is_for_a_beginner(self):
        self.start()
        self.assertNotIn("KEYIN", self.see("first 6502 program", "^ /edit ", "^ /go "))
        self.press("F12")
        self.see("Code KEYIN")

    def test_it_stays_on_the_program_after_g(self):
        self.start()
        self.enter("300:A9 C1 4C ED FD N 300G")
        self.see("─ Code.*\n  0300 A9 C1 +LDA", r"Returned from \$0300", r"│\]A")
        self.enter("320:E8 60 N 320G")
        self.see("^  0320 E8", r"Returned from \$0320")
        self.enter("FD8EG", "]PRINT 6*7")
        self.see("│42", "^  0320 E8", "^ PC is at .*KEYIN")

    def test_a_c_program_has_its_variables_beside_it(self):
        self.require("cl65")
        self.write("a.c", "int total = 7;\nint twice(int n)\n{\n return n + n;\n}\n"
                          "int main(void)\n{\n int mine = 3;\n return twice(mine);\n}\n")
        self.start("a.c")
        self.enter("/break a.c:4", "/go")
        self.see("Variables twice", "│ n=#3", "│ total=#7")
        self.enter("/frame up")
        self.see("Variables main", "│ mine=#3")

    def test_another_lesson_does_not_show_the_last_ones_code(self):
        self.start()
        self.enter("/learn 2")
        self.see("^ >0300")
        self.enter("/learn 1")
        self.see_without("0300 ", "Lesson 1: ", "An Apple II is waiting")

    def test_a_program_stopped_in_the_firmware_shows_its_call(self):
        self.start()
        self.enter("300:E8 20 C FD 60 N 300G")
        self.see("waiting for a key")
        self.press("C-]")
        self.see("^  0301 20 0C FD +JSR RDKEY", "^ PC is at .*KEYIN")
        self.press("F7")
        self.see("Code KEYIN")

    def test_the_lines_above_pc_are_those_that_ran(self):
        self.start()
        self.enter("300:20 58 FC A2 01 8A 29 01 F0 08 A9 CF 20 ED FD 4C 17 03 A9 C5 20 ED FD A9 A0"
                   " 20 ED FD 8A 20 DA FD E0 05 D0 05", "/break 322", "300G")
        self.see(r"^  0317 A9 A0 +LDA #\$A0.*\n  0319 20 ED FD +JSR COUT", "^●>0322")

    def test_they_are_read_from_the_routines_start_when_it_was_long_ago(self):
        self.start("--speed", "max")
        self.enter("300:EA A9 A0 20 A8 FC 8A 20 A8 FC 60", "/break 306", "300G")
        self.see(r"^  0301 A9 A0 +LDA.*\n  0303 20 A8 FC +JSR WAIT", "^●>0306")

    def test_a_number_is_not_hidden_by_a_name_of_the_firmware(self):
        self.start()
        self.enter("/label MINE 6", "!300:LDA 20", "STA 6", "JMP FDED")
        self.see(r"^  0300 A5 20 +LDA \$20 ; WNDLFT", "^  0302 .*STA MINE", "^  0304 .*JMP COUT")

    def test_looking_at_history_is_no_work_to_recover(self):
        self.start()
        self.enter("/layout history")
        self.see("History.*\n.*│ F")
        self.press("C-d")
        self.see_shell()
        self.assertEqual(list(self.folder.glob(".local/state/a2mon/recovery*")), [])


class Displays(Terminal):
    def test_a_pane_shows_the_values_and_the_top_row_the_steps_cost(self):
        self.start()
        self.enter("300:E8 EE 10 03 60", "/set PC=300 X=4", "/display X", "/display [310]")
        self.press("F7", "F7")
        self.see(r"─ Display .*\n 1 X = \$05 .*\n 2 \[310\] = \$01 ", r"\+6  cycle ")


class Basic(Terminal):
    def test_integer_basic_has_the_same_panes(self):
        self.start("--basic", "integer")
        self.enter("]10 SUM=7:FOR I=1 TO 9", "]20 SUM=SUM+I:NEXT I", "/break line 20", "]RUN")
        self.press("F7")
        self.see("^─ BASIC line 20 ", r"^●>   20 SUM=SUM\+I:NEXT I", "^ SUM=8", "Next: NEXT I")

    def test_stepping_shows_the_listing_the_variables_and_the_picture(self):
        self.start()
        self.enter(*PICTURE_PROGRAM)
        self.press("F7", "F7")
        screen = self.see("^─ BASIC line 20 .*Screen lo-res", "^●>   20 HLIN", r'^ A\$="HI"',
                          r"^ A\(1\)=1", "^Next: NEXT ")
        self.assertNotIn("STATEMENT", screen)
        self.press("F7")
        self.see(r"I=(\x1b\[[0-9;]*m)*\x1b\[(0;)?7m(\x1b\[[0-9;]*m)*2", styled=True)
        self.enter("/step")
        self.see("^─ Code DISPATCH", "^─ 10 GR:DIM")
        self.enter("/step basic")
        self.see("^─ BASIC line 20", "^─ Variables")

    def test_a_change_is_kept_in_sight_among_many_variables(self):
        self.start("--speed", "max")
        self.enter("]10 DIM A(500):FOR I=0 TO 500:A(I)=1:NEXT", "]20 A(400)=77:END",
                   "/break line 20", "]RUN", "/step basic")
        self.see(r"A\(400\)=77", "more with /vars")

    def test_a_typed_program_is_listed_and_its_lines_can_be_chosen(self):
        self.start()
        self.enter("]10 REM ONE", "]20 REM TWO")
        self.see("^─ BASIC", "^ +10 REM ONE.*\n +20 REM TWO")
        self.press("S-Down", "S-Down", "F9")
        self.see("^Breakpoint 1 at line 20", "^● +20")


class LongOutput(Terminal):
    def test_a_listing_can_all_be_read(self):
        self.start("--speed", "max")
        self.enter(*(f"]{n} REM LINE {n}" for n in range(1, 31)), "]LIST")
        self.see("^ ?30 +REM +LINE 30$", "^ ?12 +REM +LINE 12$", "PgUp")
        self.press("PageUp")
        self.see(r"^\*\]LIST$", "^ ?1 +REM +LINE 1$")

    def test_short_output_is_left_to_the_screen_pane(self):
        self.start()
        self.enter("]PRINT 6*7", "/echo")
        self.see("│42$", r"^\*\]PRINT 6\*7\n\*/echo\nEcho is off")

    def test_at_a_stop_it_waits_in_the_scrollback(self):
        self.start("--speed", "max")
        self.enter("]10 FOR I=101 TO 120:PRINT I:NEXT", "]20 END", "/break line 20", "]RUN")
        self.see("─ BASIC line 20", r"^\*\]RUN\nBreakpoint 1", "printed: PgUp")
        self.press("PageUp")
        self.see("^101\n102$")


class LargeTerminals(Terminal):
    def check_that_the_room_goes_to_what_is_live(self, size):
        self.start(size=size)
        self.enter("300:A2 5 8E 0 9 20 DA FD CA 60", "/set PC=300", "/next 3")
        screen = self.see("^ >0308", "─ Screen ─", "─ Stack", "│ 0900 05",
                          r"│ 0302 STX \$0900 .*X=05.*\n.*│ 0305 JSR PRBYTE")
        self.assertNotRegex(screen, "R15|TEMP1|not running")
        self.enter("/reset", "]10 X=3:PRINT X*7", "/break FMULTT", "]RUN")
        self.see("Code FMULTT", "FAC   7", ">   10 X=3", "│ X=3", "─ Screen ─", "─ Stack")

    def test_120_by_35(self):
        self.check_that_the_room_goes_to_what_is_live((120, 35))

    def test_200_by_55(self):
        self.check_that_the_room_goes_to_what_is_live((200, 55))


class Arithmetic(Terminal):
    def test_a_multiplication_is_seen_to_happen(self):
        self.start()
        self.enter("/break multiply_mantissas", "]PRINT 1.7*3.3")
        self.see(r"FAC   3\.3  now half made", r"ARG   1\.7", "TOTAL 0 ")
        self.enter("/step 60")
        self.see("digit 10 of 40 is 1: add ARG", "TOTAL [1-9]")


class AppleKeys(Terminal):
    def test_keys_that_a_line_would_hide_are_not_typed_in_one(self):
        self.start()
        self.enter("/continue")
        self.see("waiting for a key")
        self.press("Up", "Down", "Tab")
        self.enter("10 GET A$:PRINT ASC(A$)*100", "RUN")
        self.see(r"│\]RUN", "waiting for a key")
        self.wait_for(lambda screen: self.press("Up") or "│1100" in screen, "the arrow's code")
        self.assertNotIn("SYNTAX", self.screen())


class Pictures(Terminal):
    def test_a_filled_rectangle_is_solid_and_a_line_is_fine(self):
        self.start("--speed", "max")
        self.enter("]HGR:FOR Y=23 TO 101:HCOLOR=3:HPLOT 10,Y TO 83,Y:HCOLOR=5:"
                   "HPLOT 99,Y+9 TO 170,Y+9:NEXT:HCOLOR=3:HPLOT 0,140 TO 279,159")
        self.see(r"Screen hi-res.*\n(.*│[ ▄█▀]*\n)*(.*│ ?█{10,11} +█{9,11}\n){3}(.*│[ ▄█▀]*\n)+"
                 r".*│[⠁-⣿]{3}")


class TypingAtAStop(Terminal):
    def test_it_says_that_the_program_resumes(self):
        self.start()
        self.enter(']10 B$="HI"', "]20 END", "/break line 20", "]PRINT 1")
        self.see_without("resumes", "│1$")
        self.enter("]RUN", "]PRINT B$")
        self.see("program resumes", r"/print \]B\$ shows", "│HI$")
        self.enter("]RUN", "]RUN")
        self.see("program resumes.*\n.*/go starts")
