"""--basic integer: the second built-in image, with its names, source and snapshots."""
from cases import read_cases
from support import TEST, Scratch

INTEGER = ["--basic", "integer"]
APPLESOFT = ["--basic", "applesoft"]
IN_MULTIPLY = ["/break OP_MULTIPLY", "]PRINT 6*7", "/delete 1"]


class IntegerImage(Scratch):
    def test_the_option(self):
        self.assertIn("\n3\n\n>", self.batch("]PRINT 7/2", options=INTEGER))
        self.assertIn("\n3.5\n\n]", self.batch("]PRINT 7/2", options=APPLESOFT))
        self.assertIn("applesoft or integer", self.refused(options=["--basic", "c"], status=2))
        self.assertIn("Applesoft", self.refused(options=[*INTEGER, "--bandaids"], status=2))

    def test_a_program_of_the_other_basic_names_the_option(self):
        for own, other in (INTEGER, APPLESOFT), (APPLESOFT, INTEGER):
            self.batch("]10 PRINT 6*7: END", "/save p.tok", options=own)
            self.assertIn(" ".join(own), self.refused("/load p.tok", options=other))
            self.assertIn("\n42\n", self.batch("/go", options=[*own, "p.tok"]))

    def test_each_image_has_its_own_names(self):
        self.batch("/assert FADD==F46E && PP==CA && INT_LOAD==F0DF && START_LINE>E000",
                   options=INTEGER)
        self.refused("/print FRMEVL", options=INTEGER)
        self.refused("/print OP_MULTIPLY")

    def test_the_source_is_the_images(self):
        said = self.batch(*IN_MULTIPLY, "/stack", options=INTEGER)
        self.assertRegex(said, r"(?s)multiply\.s:\d+ +jsr take_signs.*JSR EVALUATE")
        for options, folder in (INTEGER, "integer"), (APPLESOFT, "basic"):
            short, long = (self.batch(f"/break {path}:30", options=options).split()[:4]
                           for path in ("loop.s", f"{folder}/run/loop.s"))
            self.assertEqual(short, long)
        self.assertRegex(self.batch("/break PARSE_NAME", "]A=1", options=INTEGER),
                         r"words\.s:\d+ +jsr PEEK_CHAR")

    def test_a_snapshot_brings_its_image(self):
        self.batch(*IN_MULTIPLY, "/snapshot save integer.a2s", options=INTEGER)
        self.batch("/break FMULTT", "]PRINT 6*7", "/delete 1", "/snapshot save applesoft.a2s")
        done = self.a2mon("--batch", script=[
            "/list source", "/snapshot load integer.a2s", "/assert PC==OP_MULTIPLY", "/list source",
            "/continue", "/snapshot load applesoft.a2s", "/assert PC==FMULTT", "/list source"])
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertRegex(done.stdout, r"(?s)take_signs.*42\n\n>.*add_exponents")
        self.assertNotIn("another release", done.stdout)

    def test_the_first_sockets_are_free_for_eproms(self):
        self.write("aid.rom", bytes.fromhex("A9 C1 4C ED FD").ljust(0x800, b"\xFF"))
        said = self.batch("]CALL -12288", *IN_MULTIPLY, "/continue",
                          options=[*INTEGER, "--rom", "aid.rom@D000"])
        self.assertRegex(said, r"(?s)-12288\nA\n.*take_signs.*42")

    def test_the_shared_packages_work_here_too(self):
        for name in "sweet16", "wozfp":
            for case in read_cases(TEST / "cases" / "apple" / f"{name}.cases", INTEGER):
                with self.subTest(case.name):
                    case.debug()
                    case.doCleanups()
