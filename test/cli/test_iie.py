"""The IIe's pictures, snapshots, ROM dumps and C, and what a II Plus says of it."""
import struct

from disks import as_woz, sectors
from support import IIE_ROM, Scratch, needs, noise, rom
from test_pictures import BLACK, WHITE, read_png

IIE = ["--machine", "apple2e"]
DOUBLE = "C00D:0 N C05E:0 N C050:0 N C052:0"


class Pictures(Scratch):
    def top_rows(self, *script):
        self.batch(*script, "/picture p.png", options=IIE)
        return read_png(self.read("p.png"))[:16:2]

    def test_each_double_colour_is_the_lo_res_colour_of_its_number(self):
        plain = self.top_rows("C050:0 N 400:" + " ".join(f"{n:X}" for n in range(16)))[0]
        colours = plain[:16 * 14:14]
        self.assertEqual(len(set(colours)), 16)
        turned = [(n >> 1 | n << 3) & 15 for n in range(16)]
        blocks = self.top_rows(DOUBLE, *(f"/set [aux:{0x400 + n:X}]={turned[n]:02X}+0 "
                                         f"[ram:{0x400 + n:X}]={n:02X}+0" for n in range(16)))[0]
        self.assertEqual(blocks[:16 * 14], plain[:16 * 14])
        bits = sum(turned[x // 28] << x for x in range(0, 16 * 28, 4))
        dots = self.top_rows(DOUBLE, "C057:0", *(
            f"/set [{'ram' if n % 2 else 'aux'}:{0x2000 + n // 2:X}]=${bits >> 7 * n & 127:X}"
            for n in range(64)))[0]
        self.assertEqual(dots[14:16 * 28:28], colours)

    def test_mono_double_hi_res_has_560_dots(self):
        row = self.top_rows(DOUBLE, "C057:0", "/graphics mono",
                            "/set [aux:2000]=85 [ram:2027]=40")[0]
        self.assertEqual([x for x in range(560) if row[x] == WHITE], [0, 2, 559])

    def test_mouse_text_lines_join_up_in_80_columns(self):
        rows = self.top_rows("C00D:0 N C00F:0", "/set [aux:400]=4C [ram:400]=4C [aux:401]=$A0")
        self.assertEqual(rows[0][:21], [WHITE] * 14 + [BLACK] * 7)
        self.assertEqual(rows[1][:21], [BLACK] * 21)

    def test_mouse_text_in_unicode(self):
        output = self.a2mon("--batch", *IIE, variables={"LANG": "C.UTF-8"}, script=[
            "C00F:0 N 400:48 53 55", "/graphics unicode", "/picture"]).stdout
        self.assertIn("←─→", output.encode("latin-1").decode())


class Snapshots(Scratch):
    @needs(IIE_ROM)
    def test_a_cards_label_names_nothing_beyond_its_page(self):
        self.assertIn("Breakpoint 1 at $C8CD\n",
                      self.batch("]PR#3", "/break C8CD", options=[*IIE, *rom(IIE_ROM)]))

    def test_a_snapshot_brings_the_iie_with_it(self):
        self.batch("300:20 10 3 60 N 310:8D 9 C0 8D D C0 20 20 3 8D 8 C0 60 N 320:EA 60",
                   "/set [aux:BFFF]=12 [auxbank1:D000]=34", "/break 320", "300G",
                   "/snapshot save s.a2s", options=IIE)
        self.batch("/assert [aux:BFFF]==12 && [auxbank1:D000]==34 && [C016]>=80 && [C01F]>=80",
                   "/finish", "/finish", "/assert PC==303 && SETALTZP==C009", options=["s.a2s"])
        self.assertIn("taken on an Apple IIe", self.a2mon("--line", "s.a2s").stdout)

    def test_a_dump_fills_the_internal_rom_and_stays_out_of_snapshots(self):
        dump = noise(0x4000, 1)
        options = [*IIE, "--halt", "--rom", self.write("iie.rom", dump)]
        checks = [f"/assert [rom:{at:X}]==${dump[at - 0xC000]:X}"
                  for at in (0xC100, 0xC300, 0xC800, 0xCFFE, 0xD000)]
        self.batch(*checks, "/snapshot save s.a2s", options=options)
        self.batch(*checks, options=[*options, "s.a2s"])
        self.write("iie.rom", noise(0x1000, 2) + dump[0x1000:])
        self.assertIn("needs the IIe ROM", self.refused(options=[*options, "s.a2s"], status=2))


class Programs(Scratch):
    def test_c_is_built_for_the_enhanced_iie(self):
        self.require("cc65")
        self.write("x.c", "int main(void) {\n#ifdef __APPLE2ENH__\n*(char *)0x300 = 0x65;\n#endif\n"
                          "return 0;\n}\n")
        self.batch("/go", "/assert [300]==65", options=[*IIE, "x.c"])


class OnTheIIPlus(Scratch):
    def warnings(self, *options, script=()):
        return self.a2mon("--batch", "--max-cycles", "3000000", *options, script=script).stderr

    def test_calling_slot_3_is_met_with_advice(self):
        self.assertRegex(self.warnings(script=["]PR#3"]), "80-column.*--machine apple2e")
        self.assertEqual(self.warnings(script=["]PRINT PEEK(49925)"]), "")

    def test_a_woz_that_asks_for_a_iie(self):
        for machines, ram, asks in [(0x1C, 64, True), (0, 128, True), (0x1E, 48, False),
                                    (0, 0, False)]:
            woz = bytearray(as_woz(sectors(b"\x01\x00"), 2))
            struct.pack_into("<I", woz, 8, 0)
            struct.pack_into("<HH", woz, 20 + 40, machines, ram)
            disk = self.write("d.woz", bytes(woz))
            self.assertEqual("--machine apple2e" in self.warnings("--halt", disk), asks)
            self.assertEqual(self.warnings("--halt", *IIE, disk), "")

    def test_a_dump_of_the_iie_is_met_with_advice(self):
        dump = bytearray(0x4000)
        dump[0xFBB3 - 0xC000] = 6
        self.assertIn("--machine apple2e",
                      self.warnings("--halt", "--rom", self.write("iie.rom", bytes(dump))))
