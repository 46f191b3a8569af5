"""The cases again, on Apple's own ROMs, and Klaus Dormann's test of the CPU."""
from cases import read_cases
from support import INTEGER_ROM, PLUS_ROM, REFERENCE, TEST, Scratch, needs, rom

KLAUS = "6502_functional_test.bin"
KLAUS_65C02 = "65C02_no_Rockwell_test.bin"


class AppleRoms(Scratch):
    def run_cases(self, name, *files, only=""):
        for file in files:
            cases = [case for case in read_cases(TEST / "cases" / f"{file}.cases", rom(name))
                     if only in case.name]
            self.assertTrue(cases, file)
            for case in cases:
                with self.subTest(case.name):
                    case.debug()
                    case.doCleanups()

    @needs(PLUS_ROM)
    def test_the_ii_plus(self):
        self.run_cases(PLUS_ROM, "apple/routines", "apple/entries", "apple/maths", "apple/basic",
                       "debugger/basic")
        self.run_cases(PLUS_ROM, "debugger/running", only="BASIC")

    @needs(INTEGER_ROM)
    def test_the_integer_rom(self):
        self.run_cases(INTEGER_ROM, "apple/monitor", "apple/miniasm", "apple/sweet16",
                       "apple/wozfp", "apple/integer", "apple/integer-corners")
        self.run_cases(INTEGER_ROM, "debugger/inspectors", only="SWEET16")

    @needs(PLUS_ROM)
    def test_multiplication_on_the_ii_plus(self):
        output = self.batch("/break FMULTT", "]PRINT 6*7", "/fac", "/stack", "/sweet16",
                            options=rom(PLUS_ROM))
        self.assertRegex(output, r"(?s)FAC   7.*ARG   6.*JSR FRMEVL.*This ROM has no SWEET16")

    @needs(PLUS_ROM, INTEGER_ROM)
    def test_names_go_with_the_rom(self):
        self.batch("/assert FADD==F46E && SW16==F689 && SAVE==FF4A", options=rom(INTEGER_ROM))
        self.batch("/assert FADD==E7BE && SAVE==D8B0", options=rom(PLUS_ROM))
        self.assertIn("not a symbol", self.refused("/print SW16", options=rom(PLUS_ROM)))

    @needs(KLAUS, KLAUS_65C02)
    def test_the_functional_tests_on_the_65c02(self):
        for name, end in (KLAUS, "3469"), (KLAUS_65C02, "11E0"):
            self.batch("400G", f"/assert PC=={end}", options=[
                "--machine", "bare", "--cpu", "65c02", "--load", f"{REFERENCE / name}@0"])

    @needs(KLAUS)
    def test_the_functional_test(self):
        self.batch("400G", "/assert PC==3469",
                   options=["--machine", "bare", "--load", f"{REFERENCE / KLAUS}@0"])
