"""The IIe with Apple's own ROM."""
from support import IIE_ROM, REFERENCE, Scratch, needs, rom

GENUINE = ["--machine", "apple2e", *rom(IIE_ROM)]


@needs(IIE_ROM)
class AppleIIe(Scratch):
    @needs("audit.dsk")
    def test_a2audit(self):
        disk = self.write("audit.dsk", (REFERENCE / "audit.dsk").read_bytes())
        self.assertRegex(self.batch("/screen", options=[*GENUINE, disk]),
                         r"(?s)128K.*IIE \(ENHANCED\).*LANGUAGE CARD TESTS SUCCEEDED"
                         r".*AUXMEM TESTS SUCCEEDED.*SOFTSWITCH TESTS SUCCEEDED")

    def test_the_self_test(self):
        self.assertIn("System OK", self.batch("/set BTN1=1", "/reset", "/set BTN1=0", "/until C7AC",
                                              "/next 40", "/screen", options=GENUINE))

    @needs("ProDOS_2_4_3.po")
    def test_prodos_finds_128k_and_makes_its_ram_disk(self):
        disk = self.write("prodos.po", (REFERENCE / "ProDOS_2_4_3.po").read_bytes())
        self.batch("/assert ([BF98]&32)==32 && word(BF26)==FF00", options=[*GENUINE, disk])

    def test_80_columns_are_echoed_and_shown(self):
        output = self.batch("]PR#3", ']print "Hello";tab(70);6*7', "/screen", options=GENUINE)
        self.assertEqual(output.count("\nHello" + " " * 64 + "42"), 2, output)

    def test_a_patched_copy_in_the_language_card_runs(self):
        self.batch("D000<D000.FFFFM", "/set [bank2:D0D0]=58", "C080:0", "]10 XND", "]POKE 6,42",
                   "/assert FADD==E7BE && [C012]>=80 && [805]==80 && [6]==#42", options=GENUINE)

    def test_a_c_program_for_the_enhanced_iie(self):
        self.write("x.c", '#include <conio.h>\nint main(void) { videomode(VIDEOMODE_80COL);\n'
                          'cputsxy(60, 3, "Far right"); return cgetc(); }\n')
        self.tool("cl65", "-t", "apple2enh", "x.c")
        self.assertIn("\n" + " " * 60 + "Far right",
                      self.batch("/go", "/screen", options=[*GENUINE, "x"]))
