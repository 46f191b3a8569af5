"""The full screen, in a real terminal."""
import os
import signal

from support import A2MON, crc
from terminal import Terminal

PROGRAM = "300:A2 2 BD 10 3 20 ED FD CA 10 F7 60 N 310:A1 C9 C8"


class Looks(Terminal):
    def step_into_program(self):
        self.enter("300:A2 2 BD 10 3 9D 20 3 CA 10 F7 60 N 310:A1 C9 C8", "/label TEXT 310",
                   "/label LOOP 302", "/set PC=300", "/break 308")
        self.press("F7")

    def test_the_whole_screen(self):
        self.start("--machine", "bare")
        self.step_into_program()
        self.see_whole("""
 PC=0302  A=00 X=02 Y=00 P=34 S=FF  nv--dIzc                        +2  cycle 2
─ Code LOOP ───────────────────────────┬─ Memory $0310 TEXT ────────────────────
  02FC 00        BRK                   │ 0310 A1 C9 C8 00 00 00 00 00  !IH.....
  02FD 00        BRK                   │ 0318 00 00 00 00 00 00 00 00  ........
  02FE 00        BRK                   │ 0320 00 00 00 00 00 00 00 00  ........
  02FF 00        BRK                   │ 0328 00 00 00 00 00 00 00 00  ........
  0300 A2 02     LDX #$02              │ 0330 00 00 00 00 00 00 00 00  ........
 LOOP:                                 │ 0338 00 00 00 00 00 00 00 00  ........
 >0302 BD 10 03  LDA TEXT,X            │ 0340 00 00 00 00 00 00 00 00  ........
  0305 9D 20 03  STA $0320,X           │ 0348 00 00 00 00 00 00 00 00  ........
● 0308 CA        DEX                   │ 0350 00 00 00 00 00 00 00 00  ........
  0309 10 F7     BPL LOOP              │ 0358 00 00 00 00 00 00 00 00  ........
  030B 60        RTS                   │ 0360 00 00 00 00 00 00 00 00  ........
  030C 00        BRK                   │ 0368 00 00 00 00 00 00 00 00  ........
 LDA TEXT,X  $0312 TEXT+2 = $C8        │ empty stack
───────────────────────────────────────┴────────────────────────────────────────
Next: A = $C8, from $0312 TEXT+2; sets N; 4 cycles; $0310 + X $02 = $0312
*/label TEXT 310
*/label LOOP 302
*/set PC=300
*/break 308
Breakpoint 1 at $0308 LOOP+6
*
F1 Help F2 Pane F3 Unit F4 Zoom F5 Run F6 Back F7 Step F8 Over F9 Break F10 Out
""")

    def test_the_next_instruction_is_explained_at_any_size(self):
        self.start()
        self.enter("300:69 3 AD 61 C0 N", "/set PC=300 A=5 P=31")
        self.see(r"^Next: A = \$05 \+ \$03 \+ carry 1 = \$09; clears C; 2 cycles$")
        self.press("F7")
        self.resize(40, 16)
        self.see(r"^Next: BUTN0: Button 0, in bit 7;…$")
        self.resize(40, 31)
        self.see(r"^Next: BUTN0: .*\n {6}.*\$C061 BUTN0")
        self.resize(80, 24)
        for _ in range(3):
            self.press("F4")
            self.see("^Next: BUTN0")

    def test_a_vt100_without_utf8_gets_ascii(self):
        self.start("--machine", "bare", TERM="vt100", LANG="C")
        self.step_into_program()
        screen = self.see(r"^- Code LOOP -+\+- Memory", r"^\* 0308 CA +DEX +\|", "^ >0302")
        self.assertTrue(screen.isascii())

    def test_what_changed_is_marked_with_and_without_colour(self):
        self.start("--machine", "bare", NO_COLOR="1")
        self.step_into_program()
        screen = self.see(r"X=(\x1b\[[0-9;]*m)*\x1b\[(0;)?7m(\x1b\[[0-9;]*m)*02", styled=True)
        self.assertNotRegex(screen, r"\x1b\[([0-9]+;)*[34][0-7](;[0-9]+)*m")

    def test_a_wide_terminal_has_every_pane(self):
        self.start(size=(132, 43))
        self.see(*(f"─ {title} " for title in
                   ["Code", "Screen", "Memory", "Stack", "FAC/ARG", "SWEET16", "BASIC"]))

    def test_a_listing_is_readable_whole_and_scrolls_back(self):
        self.start()
        self.enter("300L")
        self.see(r"^\*300L\n0300- ", r"^0313-   00          BRK\n\*\nF1")
        self.enter("L")
        self.see("^0327-")
        self.press("PageUp")
        self.see("^0302-", "PgDn Newer")

    def test_inverse_and_flashing_text(self):
        self.start()
        self.enter("400:09 0E 16 A0 46 4C", "/layout screen")
        self.see(r"\x1b\[(0;)?7m(\x1b\[[0-9;]*m)*INV",
                 r"\x1b\[5;7m(\x1b\[[0-9;]*m)*FL", styled=True)

    def test_zoom_shows_all_24_rows(self):
        self.start()
        self.enter("]HOME:FOR I=1 TO 24:VTAB I:HTAB 9:PRINT I;:NEXT:VTAB 1")
        self.see("Screen rows", r"│ {8}12$")
        self.press("F4")
        self.see(r"\A.*│ {8}1$", r"^F1 Help.*│ {8}24$")

    def test_a_long_name_stays_in_its_pane(self):
        self.start()
        self.enter(f"/label {'LONG' * 40} 303", "300:AD 3 3 EA N", "/set PC=300", "/layout memory")
        rows = self.see(r"LDA LONGLONG\w*…│").splitlines()
        self.assertEqual({row[39] for row in rows[2:15]}, {"│"})


class Debugging(Terminal):
    def test_assemble_list_step_relocate_and_run(self):
        self.start()
        self.enter("F666G", "300:LDA 30A", "JSR COUT", "JMP CROUT")
        self.see(r"^0306-   4C 8E FD    JMP   \$FD8E", "^!$")
        self.enter("", "30A:DA", "300S")
        self.see(r"PC=0303  A=DA", "^ >0303 20 ED FD  JSR COUT")
        self.press("A00<300.30A", "C-y", "*", "Enter", "A00<300.308", "C-y", "Enter")
        self.enter(".30AM", "A00L")
        self.see(r"^0A00-   AD 0A 0A    LDA   \$0A0A")
        self.enter("A00G")
        self.see("│]Z$")

    def test_the_function_keys(self):
        self.start()
        self.enter(PROGRAM, "/set PC=300")
        self.press("F7", "F7", "F8")
        self.see("PC=0308", r"│\]H")
        self.press("F6")
        self.see("PC=F", "─ Code .*\\.s:")
        self.press("F10", "S-Down", "F9", "F5")
        self.see(r"^●>0309", "^Breakpoint 1 at")
        self.press("M-9", "M-7")
        self.see("^ >0302", "^  0309")

    def test_the_side_pane_follows_the_program_until_it_is_pinned(self):
        self.start()
        self.enter("/break FMULTT", "]10 PRINT 6*7", "/break line 10", "]RUN")
        self.see("─ BASIC line 10", r">   10 PRINT 6\*7")
        self.press("F5")
        self.see("─ FAC/ARG", "FAC   7", "ARG   6", r"^─ 10 PRINT 6\*7")
        self.enter("300:20 89 F6 11 34 12 0 60", "/break 306", "300G")
        self.see("─ SWEET16", "R1  1234", r"^●>0306 00 +RTN", r"SET R1,\$1234")
        self.enter("/layout stack", "400")
        self.see(r"─ Stack .*\(pinned\)", "^0400- ")

    def test_the_memory_pane_gathers_what_is_written(self):
        self.start()
        self.enter("300:A9 77 8D 0 20 85 6 8D 1 20 60", "/set PC=300")
        self.press("F7", "F7", "F7", "F7")
        self.see("─ Memory lately written.*\n.*│ 2000 77 77 .*\n.*│ 0000 .* 77 00 .*\n.*│$")

    def test_the_apple_prints_in_the_output_when_its_screen_is_hidden(self):
        self.start()
        self.enter("/layout memory")
        self.see("pinned")
        self.enter("]PRINT 6*7")
        self.see("^42$")

    def test_the_firmware_shows_its_comments(self):
        self.start()
        self.enter("/break COUT1", "FD8EG")
        self.see("^ ; COUT1", "^ COUT1: .*\n●>FDF0")

    def test_editing_history_search_and_tab(self):
        self.start()
        self.enter("/print 1234", "/print 5")
        self.press("C-r", "123")
        self.see(r"reverse-i-search.*123.*/print 1234")
        self.press("C-e", "BSpace", "C-h", "Enter")
        self.see(r"^\$12  #18")
        self.press("/unt", "Tab", "prby", "Tab")
        self.see(r"^\*/until PRBYTE")
        self.press("C-c", "/watch 300 re", "Tab")
        self.see(r"^\*/watch 300 read")
        self.press("C-c", "/s", "Tab")
        self.see("screen +set")
        self.press("C-u", "C-e", "Enter")
        self.see(r"^\*\^E\n A=")

    def test_a_bad_line_gets_a_caret(self):
        self.start()
        self.enter("300:1 2 Q")
        self.see(r"^\*300:1 2 Q\n {9}\^\nQ is not")


class Running(Terminal):
    def test_the_keyboard_is_the_apples_until_the_stop_key(self):
        self.start()
        self.enter("/continue")
        self.see(r"RUNNING  at 1\.023 MHz", r"^Ctrl-\] Stop.*\n\Z")
        self.enter("10 print i:i=i+1:goto 10", "run")
        self.see("│30$")
        self.press("C-c")
        self.see("BREAK IN 10", "RUNNING")
        self.press("C-]")
        self.see("^Interrupted, at", r"^\*$")
        self.enter("]RUN")
        self.see("RUNNING")
        self.press("C-c", "C-c")
        self.see(r"^\*\]RUN\nInterrupted")

    def test_a_bracket_line_comes_back_at_basics_prompt(self):
        self.start()
        self.enter("]10 GET A$:INPUT B$:PRINT A$;B$", "]RUN")
        self.see("RUNNING", "waiting for a key")
        self.enter("XYZ")
        self.see("│XYZ$", r"^\*$")

    def test_a_step_that_changes_both_panes_shows_all_of_them(self):
        self.start("-e", "300:A9 0 20 0 0", "-e", "/set word(303)=FMULTT PC=302")
        self.press("F7")
        self.see_without("(^|│) …", "Code FMULTT", "FAC/ARG", "TEMP1")

    def test_what_is_finished_on_leaving_is_told_in_the_shell(self):
        self.start()
        self.enter("0.FFFF", "0.FFFF", "/speaker sound.wav")
        self.see("Recording the speaker")
        self.enter("quit")
        self.see(r"^Saved 0.0 seconds of the speaker in sound.wav.\nshell>")

    def test_a_repeating_line_can_be_stopped(self):
        self.start("--machine", "bare")
        self.enter("N300 34:0 ")
        self.see("WORKING")
        self.press("C-c")
        self.see(r"^\*$")

    def paste_and_check(self, bracketed):
        data = bytes(range(256)) * 63
        lines = [f"{0x2000 + at:X}:{data[at:at + 16].hex(' ')}\n" for at in range(0, 16000, 16)]
        self.start()
        self.paste("".join(lines) + "/crc 2000.5E7F\n", bracketed)
        self.see("^" + crc(data[:16000]))

    def test_a_paste_arrives_whole(self):
        self.paste_and_check(True)

    def test_a_paste_without_brackets_arrives_whole(self):
        self.paste_and_check(False)

    def test_a_paste_of_basic_lines_is_not_taken_for_keys(self):
        self.start()
        self.paste("".join(f"]{n} S=S+{n}\n" for n in range(1, 101)) + "]RUN\n/vars\n")
        self.see("^S = 5050$")


class Survival(Terminal):
    def test_any_size(self):
        self.start()
        self.enter("]10 GOTO 10", "/break line 10", "]RUN")
        for size in [(1, 1), (2, 40), (300, 2), (39, 9), (41, 5), (66, 13), (250, 90), (133, 43)]:
            self.resize(*size)
            self.press("F7", "F2", "F4", "F1", "PageUp")
        self.resize(80, 24)
        self.enter("/print 99")
        self.see(r"^\$99", r"^F1 Help.*\n\Z")

    def assert_shell_is_sane(self):
        self.enter("stty -g >after; cmp before after && echo same$?")
        self.see("^same0")
        self.assertEqual(self.tmux("display", "-p", "#{alternate_on} #{cursor_flag}"), "0 1\n")

    def start_after_noting_modes(self, *options):
        self.enter(f"clear; stty -g >before; {A2MON} {' '.join(options)}")
        self.see("try one of these")

    def test_suspend_and_resume(self):
        self.open_shell()
        self.start_after_noting_modes()
        self.press("300", "C-z")
        self.see("Stopped")
        self.assert_shell_is_sane()
        self.enter("fg")
        self.see(r"^\*300$", "─ Code")
        self.enter(":41 N 300")
        self.see("^0300- 41")

    def test_every_way_out_restores_the_terminal(self):
        self.open_shell()
        for way in ["quit", "C-d", signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGSEGV]:
            with self.subTest(way):
                self.start_after_noting_modes()
                if isinstance(way, str):
                    self.press(way, *(["Enter"] if way == "quit" else []))
                else:
                    self.enter("/continue")
                    self.see("RUNNING")
                    os.kill(self.jobs()[0], way)
                self.see_shell()
                self.assert_shell_is_sane()

    def test_history_and_the_init_file(self):
        self.write(".config/a2mon/init", "; mine\n/label HERE 1234\n")
        self.start()
        self.enter("/print HERE", "quit")
        self.see_shell()
        self.assertEqual(self.read(".local/state/a2mon/history"), b"/print HERE\nquit\n")
        self.enter(A2MON)
        self.see("try one of these")
        self.press("Up", "Up", "Enter")
        self.see(r"^\$1234 ")
