"""Options, exit statuses, scripts and bad input."""
import os
import resource
import subprocess

from support import A2MON, PATIENCE, Scratch

LOOP = "300:E8 4C 00 03 N 300G"


class Options(Scratch):
    def test_help_and_version(self):
        self.assertIn("--max-cycles", self.a2mon("--help").stdout)
        self.assertRegex(self.a2mon("--version").stdout, r"^a2mon \d+\.\d+")

    def test_a_wrong_command_line_names_the_cause(self):
        self.write("short.rom", bytes(100))
        self.write("2k.rom", bytes(2048))
        self.write("4k.rom", bytes(4096))
        for options, words in [
            ("--frob", "--frob"), ("-q", "-q"), ("--speed", "needs a value"),
            ("--speed 0", "'0'"), ("--speed nan", "'nan'"), ("--machine iie", "apple2e or bare"),
            ("--max-cycles 1F", "decimal"), ("--max-cycles -1", "decimal"),
            ("--halt=1", "no value"), ("-x none", "none: No such file"),
            ("-x 2k.rom", "not text"), ("--rom short.rom", "100 bytes"), ("--rom .", "directory"),
            ("--rom /dev/zero", "too large"), ("--rom 2k.rom@300", "$0300"),
            ("--rom 4k.rom@F800", "does not fit"), ("--rom 2k.rom@C600", "256"),
            ("--rom 2k.rom@G", "address"), ("--rom 2k.rom@D000 --bandaids", "built-in BASIC"),
            ("--load none@300", "none: No such file"), ("4k.rom@B800", "$C000"),
        ]:
            with self.subTest(options):
                self.assertIn(words, self.refused(options=options.split(), status=2))

    def test_lines_and_files_run_in_order_and_not_standard_input(self):
        self.write("script", "; a comment\n# another\n300:2\n300\n")
        done = self.a2mon("-e", "300:1", "-e", "300", "-x", "script", "-e", "300", script=["301"])
        self.assertEqual(done.stdout, "0300- 01\n0300- 02\n0300- 02\n")

    def test_a_failed_line_ends_the_run_and_is_pointed_at(self):
        self.write("script", "300\n300:1 2 Q\n301\n")
        done = self.a2mon("-x", "script")
        self.assertEqual((done.returncode, done.stdout), (1, "0300- 00\n"))
        self.assertRegex(done.stderr, r"^a2mon: script:2: Q .*\n 300:1 2 Q\n {9}\^\n$")

    def test_max_cycles(self):
        for script in [[LOOP], ["N300 34:0 "], ["]10 GOTO 10", "]RUN"],
                       ["300:E8 D0 FD F0 FB N 300T"]]:
            with self.subTest(script):
                self.assertIn("--max-cycles",
                              self.refused(*script, options=["--max-cycles", "100000"], status=3))
        self.assertEqual(self.a2mon("--max-cycles", "2500", "-e", "N300 34:0 ").stdout,
                         "0300- 00\n" * 3)
        self.assertEqual(self.batch("300:60 N 300G", options=["--max-cycles", "6"]), "")

    def test_halt_and_the_bare_machine(self):
        self.batch("/assert PC==word(FFFC) && CYCLES==0", options=["--halt"])
        self.batch("FFFF:1 N C000:2", "/assert S==FF && [FFFF]==1 && [C000]==2",
                   options=["--machine", "bare"])

    def test_every_run_is_the_same(self):
        script = ["]PRINT RND(1);PEEK(-16304)", "/crc 0.FFFF", "/regs"]
        self.assertEqual(self.batch(*script), self.batch(*script))

    def test_batch_runs_no_init_file(self):
        self.write(".config/a2mon/init", "300:1\n")
        self.assertEqual(self.batch("300"), "0300- 00\n")

    def test_a_closed_pipe_ends_it_quietly(self):
        with subprocess.Popen([A2MON, "-b", "-e", "N0.FFFF 34:0 "], stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE) as process:
            process.stdout.readline()
            process.stdout.close()
            self.assertEqual(process.stderr.read(), b"")


class Roms(Scratch):
    def dump(self, name, size, fill):
        """A ROM whose reset waits for a key at $FFF0."""
        return self.write(name, bytes([fill]) * (size - 16) + bytes.fromhex(
            "AD00C0 10FB 0000000000 F0FF F0FF F0FF"))

    def test_dumps_end_at_ffff(self):
        for size, first in [(0x800, 0xF800), (0x2000, 0xE000), (0x3000, 0xD000), (0x8000, 0xD000)]:
            self.batch(f"/assert [${first:X}]==11 && [${first - 1:X}]!=11 && PC==FFF3",
                       options=["--rom", self.dump("rom", size, 0x11)])

    def test_eproms_go_beside_the_rest(self):
        self.write("a", b"\x22" * 2048)
        self.write("b", b"\x33" * 2048)
        self.write("slot", b"\x44" * 256)
        self.batch("/assert [D7FF]==22 && [D800]==33 && [E000]==11 && [C3FF]==44", options=[
            "--rom", self.dump("rom", 0x2000, 0x11), "--rom", "a@D000", "--rom", "b@d800",
            "--rom", "slot@C300"])
        self.assertIn("*D000\n\nD000- 22",
                      self.batch("]D000", "/screen", options=["--rom", "a@D000"]))

    def test_a_rom_that_never_waits_does_not_hang(self):
        self.write("rom", bytes.fromhex("E8 4C00F8").ljust(2044, b"\0") + bytes.fromhex("00F80000"))
        done = self.a2mon("--rom", "rom", "-e", "F800")
        self.assertEqual(done.stdout, "F800- E8\n")
        self.assertIn("never came to wait", done.stderr)


class BadLines(Scratch):
    def test_each_names_its_cause_and_changes_nothing(self):
        for line, words in [
            ("300:1 2 N 300X", "X is not"), ("300:1 N 1<2.3^Y", "RELOC needs"),
            ("300:1 N ^E:1 2 3 4 5 6", "five registers"), ("300:1 N 9^P", "0 to 7"),
            ("300:1 \x1b[2J", "^[ is not"), ("LIST", "]LIST"), ("RUN", "]RUN"),
            ('PRINT "HI"', ']PRINT "HI"'), ("10 PRINT", "]10 PRINT"), ("break 300", "/break 300"),
            ("LDA #1", "mini-assembler"), ("300:LDA #1", "mini-assembler"), ("?1+1", "]?1+1"),
            ("GOTO10", "]GOTO10"), ("exit", "quit"), ("CATALOG", "]CATALOG"), ("/run", "]RUN"),
            ("10 A=1", "]10 A=1"), ("$300", "leave out the $"), ("COUTG", "COUT is FDED"),
            ("contine", "/continue"),
            ("/brake", "did you mean /break"), ("/re", "/regs"),
            ("/", "missing"), ("/step 1F", "decimal"), ("/step 0", "at least 1"),
            ("/print 1+", "value is missing"), ("/print (1", ") is missing"),
            ("/print 1/0", "division by zero"), ("/print nothing", "nothing is not"),
            ("/print #1F", "decimal"), ("/print 10000000000000000", "64 bits"),
            ("/print " + "(" * 5000, "nested"), ("/print " + "1+" * 500, "too long"),
            ("/assert A=1", "== compares"), ("/set [300]=1 A=100", "does not fit"),
            ("/set [300]=1 CYCLES=1", "cannot be set"), ("/set FAC=1E39", "too large"),
            ("/crc 400.300", "backwards"), ("/crc 0.10000", "not an address"),
            ("/find 0.FF 123", "not a byte"), ('/find 0.FF "A', "quote"),
            ("/watch 300 often", "read, write"), ("/break 300 if", "missing"),
            ("/break none.s:3", "none.s"), ("/break line 64000", "63999"),
            ("/label 1X 3", "letter"), ("/speed fast", "max"), ("/type é", "ASCII"),
            ("/save no/such/file 0.F", "no/such/file"), ("/echo maybe", "on off"),
            ("!300:LDA #100", "one byte"), ("!300:BNE 400", "out of range"),
            ("!300:STA #1", "no such addressing"), ("!300:FOO", "not a 6502"),
            ("!300:LDA (1),X", "comment"), ("!F800:NOP", "not RAM"), ("!300:LDA 1,Z", "X or Y"),
        ]:
            with self.subTest(line[:40]):
                done = self.a2mon("--batch", script=["/watch 300.3FF", line])
                self.assertEqual(done.returncode, 1)
                self.assertIn(words, done.stderr)
                self.assertNotIn("\x1b", done.stderr)
                self.assertNotIn("written", done.stdout)

    def test_the_apples_control_codes_are_not_passed_on(self):
        output = self.batch("]FOR I=0 TO 255:PRINT CHR$(I);:POKE 1024+I,I:NEXT", "/screen")
        self.assertRegex(output, r"\A[ -~\n]*\Z")

    def test_endless_input_is_refused(self):
        with open("/dev/zero") as zeros:
            done = subprocess.run([A2MON], stdin=zeros, capture_output=True, text=True,
                                  timeout=PATIENCE)
        self.assertEqual(done.returncode, 1)
        self.assertIn("not text", done.stderr)


class Files(Scratch):
    def test_a_binary_comes_back_as_it_went(self):
        self.batch("900:0 1 FE FF", '/save "a b.bin" 900.903')
        self.assertEqual(self.read("a b.bin"), b"\0\1\xfe\xff")
        self.assertEqual(self.batch("/load a b.bin@A00", "A00.A03"), "0A00- 00 01 FE FF\n")

    def test_a_failed_save_leaves_the_old_file(self):
        self.write("file", "old")
        done = self.a2mon("-e", "/save file 0.FFFF", preexec_fn=lambda: resource.setrlimit(
            resource.RLIMIT_FSIZE, (1000, 1000)))
        self.assertIn("cannot write", done.stderr)
        self.assertEqual((self.read("file"), os.listdir(self.folder)), (b"old", ["file"]))

    def test_a_trace_that_cannot_be_written_fails_its_run(self):
        done = self.a2mon("-e", "/trace log", "-e", "/step 900", "-e", "1+2",
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (99, 99)))
        self.assertIn("cannot write log: File too large", done.stderr)
        self.assertNotIn("=03", done.stdout)

    def test_the_trace_has_a_line_for_each_instruction(self):
        self.batch("300:A2 00 CA D0 FD 60", "/trace log", "300G", options=["--machine", "bare"])
        lines = self.read("log").decode().splitlines()
        self.assertEqual(len(lines), 514)
        self.assertEqual(lines[2], "0303-   D0 FD       BNE   $0302   A=00 X=FF Y=00 P=B4 S=FD 4")

    def test_a_thousand_breakpoints_and_watchpoints(self):
        script = [f"/break ${0x1000 + n:X}" for n in range(1000)]
        script += [f"/watch ${0x2000 + n:X}" for n in range(1000)]
        output = self.batch(*script, "300:8D E7 23 4C E7 13 N 13E7:EA N 300G", "/c")
        self.assertRegex(output, r"(?s)Watchpoint 2000: .*\nBreakpoint 1000 at \$13E7")
