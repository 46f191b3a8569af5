"""/load on the dumps of xxd, hexdump and od, on other text, and on two-byte load addresses."""
import random

from loading import Loading, apple_single, as_people_have_it
from support import crc, noise

CODE = bytes.fromhex("A200 BD1003 F006 20EDFD E8 D0F5 60 0000") + b"HELLO, \\ |WORLD| \x8D\0A"
XXD = """00000000: a200 bd10 03f0 0620 edfd e8d0 f560 0000  ....... .....`..
00000010: 4845 4c4c 4f2c 205c 207c 574f 524c 447c  HELLO, \\ |WORLD|
00000020: 208d 0041                                 ..A
"""
OD = """0000000 a2 00 bd 10 03 f0 06 20 ed fd e8 d0 f5 60 00 00
0000020 48 45 4c 4c 4f 2c 20 5c 20 7c 57 4f 52 4c 44 7c
0000040 20 8d 00 41
0000044
"""
FORMS = {
    "xxd": ["", "-u", "-a", "-g1", "-g4", "-g0", "-c8", "-c5", "-e", "-e -g2", "-b", "-p", "-d"],
    "hexdump": ["", "-v", "-C", "-x", "-b", "-c", "-d", "-o"],
    "od": ["", "-x", "-b", "-c", "-d", "-tx1", "-tx4", "-tx8", "-tu1", "-Ax -tx1z", "-Ad -tx1",
           "-Ax -tx2z", "-tx1 -w8", "-An -v -tx1"],
}
SOURCE = "        org $300\nstart   lda #$C1\n        jsr $FDED\n        rts\n"


class Dumps(Loading):
    def check_tool(self, tool):
        chance = random.Random(tool)
        samples = [CODE + noise(size, size) + bytes([chance.choice(b"\0 \xEA")]) * 80 + CODE[:end]
                   for size, end in ((0, 0), (12, 24), (45, 17), (200, 23), (7, 2))] + [CODE[:13]]
        for form in FORMS[tool]:
            script = []
            for i, data in enumerate(samples):
                self.write(f"d{i}", self.tool(tool, *form.split(), self.write("bytes", data)))
                script += ["2000:55 N 2001<2000.2200M", f"/load d{i}@2000",
                           f"/crc 2000.2000+#{len(data)}"]
            with self.subTest(form):
                done = self.a2mon("-b", script=script)
                self.assertEqual((done.stderr, done.stdout),
                                 ("", "".join(crc(data + b"\x55") for data in samples)))

    def test_xxd(self):
        self.check_tool("xxd")

    def test_hexdump(self):
        self.check_tool("hexdump")

    def test_od(self):
        self.check_tool("od")

    def test_text_as_people_have_it(self):
        for text in (XXD, OD):
            variants = {**as_people_have_it(text), "shell": f"$ xxd code\n{text}me@here:~$ "}
            for name, content in variants.items():
                with self.subTest(form=text[:12], variant=name):
                    self.assertEqual(self.batch(f"/load {self.write('d', content)}@300",
                                                "/crc 300.323"), crc(CODE))

    def test_where_a_dump_goes(self):
        self.assert_untouched(self.write("d", XXD), "add the address")
        self.write("d", XXD.replace("000000", "000003"))
        self.assertEqual(self.batch("/load d", "/crc 300.323"), crc(CODE))
        self.write("d", apple_single(CODE).hex() + "\n")
        self.assertEqual(self.batch("/load d", "/crc 300.323"), crc(CODE))
        self.write("d", "000300: A9 C1\n000310: 60\n")
        self.batch("/load d", "/assert [310] == 60")

    def test_damage_is_named(self):
        for text, old, new, words in [
            (XXD, "4c4c", "4c4l", ':2: "4c4l"'), (XXD, "4c4c ", "", ":3: the offset 00000020"),
            (XXD, "0041", "004", ':3: "004"'), (OD, "0000044", "*", ":4: the dump is cut short"),
            (OD, "0000040 20 8d 00 41\n", "", ":3: the offset"), (OD, "0000020", "", ":2: "),
            (" 00" * 16 + "\n*\n 01\n", "", "", ":2: with no offsets"),
        ]:
            with self.subTest(new):
                self.assert_untouched(self.write("bad", text.replace(old, new, 1)) + "@300",
                                      "bad" + words)

    def test_offsets_that_could_be_hex_or_octal(self):
        self.write("d", "0000000" + " eaea" * 8 + "\n*\n0000100\n")
        done = self.a2mon("-b", "d@300", script=["/assert [3FF] == EA"])
        self.assertEqual((done.returncode, "d:1: warning: the offsets" in done.stderr), (0, True))


class OtherText(Loading):
    def test_it_is_refused_as_what_it_is(self):
        listing = "000000r 1  A9 C1     start: lda #$C1\n000002r 1  20 ED FD  jsr $FDED\n"
        for text, words in [
            (SOURCE, "end its name in .s"), (" LDA #1\n", "end its name in .s"),
            (as_people_have_it(SOURCE.upper())["high bit"], "end its name in .s"),
            ("1000 *  DEMO\n1010  .OR $300\n1020  LDA #1\n1030  RTS\n", "end its name in .s"),
            ("10\t*=$4000\n20\tADDR=$A\n30 START LDA ADDR\n40\tPHA\n50\tRTS\n", "name in .s"),
            (listing, "assembler's listing"), ("int main(void)\n{\n  return 0;\n}\n", "in .c"),
            ("Dear Ann,\nand a bit more besides.\n", "not BASIC"),
            ("Dear Ann,\nit is café time.\n".encode("utf-16"), "not BASIC"),
            ("name,score\nann,12\n", "not BASIC"),
        ]:
            with self.subTest(text):
                self.assert_untouched(self.write("t.txt", text), "t.txt is text", words)
                self.assert_untouched("t.txt@800", "t.txt is text", words, "/load raw")
                size = len(self.read("t.txt"))
                self.assertEqual(self.batch("/load raw t.txt@800", f"/crc 800.7FF+#{size}"),
                                 crc(self.read("t.txt")))

    def test_data_that_happens_to_be_printable_is_not_text(self):
        message = bytes(byte | 0x80 for byte in b"GAME OVER\rPLAY AGAIN?\r")
        for data in (b"\x2A\x55" * 500, b"\xA0" * 1024, b"\x22\x0A\x33" * 300, b"\xEA" * 99,
                     message):
            self.assertEqual(self.batch(f"/load {self.write('d', data)}@2000",
                                        f"/crc 2000.1FFF+#{len(data)}"), crc(data))

    def test_a_short_message_loads_with_a_warning(self):
        done = self.a2mon("-b", self.write("m", "HELLO, WORLD\r") + "@300", script=["300"])
        self.assertEqual(done.stdout, "0300- 48\n")
        self.assertIn("is text", done.stderr)


class LoadAddresses(Loading):
    def assert_at(self, name, start, data=CODE):
        self.assertEqual(self.batch(f"/load {name}", f"/crc {start - 1:X}.{start + len(data):X}"),
                         crc(b"\0" + data + b"\0"))

    def test_by_name(self):
        self.write("a.PRG", b"\0\3" + CODE)
        self.assert_at("a.PRG", 0x300)
        self.assert_at("a.PRG@300", 0x300)
        self.assert_at("a.PRG@900", 0x900)
        self.assert_at("a.PRG@2FE", 0x2FE, b"\0\3" + CODE)
        self.assert_at("raw a.PRG@900", 0x900, b"\0\3" + CODE)
        self.assert_at(self.write("bare.prg", b"\x20\x58\xFC") + "@300", 0x300, b"\x20\x58\xFC")

    def test_bytes_left_out_at_a_given_address_are_named(self):
        self.write("a.prg", b"\0\3" + CODE)
        self.assertIn("/load raw keeps them", self.a2mon("-b", "a.prg@300").stderr)
        self.assertEqual(self.a2mon("-b", "a.prg").stderr, "")

    def test_by_a_listing(self):
        self.write("a.bin", b"\0\3" + CODE)
        self.write("b.bin", CODE)
        for row in (".0300\ta2 00\t\tldx #0", "      3  0300\t\t       a2 00\t      ldx\t#0",
                    "     2  0300 a200               ldx #0"):
            self.write("a.lst", f"; a listing\n{row}\n")
            self.write("b.lst", f"; a listing\n{row}\n")
            self.assert_at("a.bin", 0x300)
            self.assert_at("b.bin@300", 0x300)

    def test_otherwise_the_advice_names_it(self):
        self.assert_untouched(self.write("a.out", b"\0\3" + CODE), "$0300", ".prg")
        self.assertIn(".prg", self.a2mon("-b", "a.out@300").stderr)
