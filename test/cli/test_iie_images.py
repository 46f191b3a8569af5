"""The IIe's built-in images, with their names, source and snapshots."""
from support import Scratch

IIE = ["--machine", "apple2e"]


class IIeImages(Scratch):
    def test_slot_3_and_its_bank_have_names_and_source(self):
        output = self.batch("/echo off", "]PR#3", "/break SCROLL_UP", "]FOR I=1 TO 30:PRINT:NEXT",
                            "/stack", options=IIE)
        self.assertRegex(output, r"#0 .* SCROLL_UP +cells\.s:")
        self.assertRegex(self.batch("/break SCREEN_OUT", "]PR#3", "/stack", options=IIE),
                         r"SCREEN_OUT +slot3\.s:")

    def test_a_column_chosen_before_the_first_character_is_kept(self):
        output = self.batch("/echo off", ']PR#3:HTAB 20:PRINT "X"', "/screen", options=IIE)
        self.assertIn(f"\n{'X':>20}\n", f"\n{output}")

    def test_a_basic_file_keeps_its_lower_case(self):
        self.write("p.bas", '10 print "Ab"\n20 rem Cd\n30 end\n')
        for basic in "applesoft", "integer":
            with self.subTest(basic):
                output = self.batch("]list", options=[*IIE, "--basic", basic, "p.bas"])
                self.assertRegex(output, r'PRINT "Ab"\n *20 +REM +Cd')
                self.batch("/save q.bas", options=[*IIE, "--basic", basic, "p.bas"])
                self.assertEqual(self.read("q.bas"), b'10 PRINT "Ab"\n20 REM Cd\n30 END\n')

    def test_each_machine_lists_only_its_own_source(self):
        for options, shown, hidden in ([], "cmp #BLANK", "RD80VID"), (IIE, "RD80VID", "cmp #BLANK"):
            output = self.batch("/list source COUT1", options=options)
            self.assertIn(shown, output)
            self.assertNotRegex(output, f"{hidden}|\\.ifdef|\\.else|\\.endif")

    def test_a_snapshot_keeps_its_image(self):
        for basic, label in ("applesoft", "FADD"), ("integer", "GO_TO_PX"):
            with self.subTest(basic):
                self.batch("/type PR#3", "/snapshot save s.a2s", options=[*IIE, "--basic", basic])
                done = self.a2mon("--batch", "s.a2s", script=[
                    f"/assert {label}>=E000 && SCROLL_UP>=C800 && [C01F]>=80", "/type print 6*7"])
                self.assertEqual((done.returncode, done.stderr), (0, ""))
                self.assertIn("\n42\n", done.stdout)

    def test_a_c_program_prints_and_reads_in_80_columns(self):
        self.write("x.c", "#include <conio.h>\n#include <stdio.h>\nint main(void) { char s[20];\n"
                          'videomode(VIDEOMODE_80COL); clrscr(); cputsxy(60, 0, "Far right");\n'
                          'gotoxy(0, 1); fgets(s, 20, stdin); printf("%50s", s); return cgetc(); }')
        self.tool("cl65", "-t", "apple2enh", "x.c")
        output = self.batch("/echo off", "/go", "/type Hello", "/screen", options=[*IIE, "x"])
        self.assertIn(f"{'Far right':>69}\nHello\n{'Hello':>49}\n", output)
