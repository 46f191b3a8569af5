"""/load and /save on memory: binaries, Intel HEX and Monitor listings."""
import random
import struct

from loading import Loading, apple_single, as_people_have_it
from support import PLUS_ROM, crc, needs, rom

CODE = bytes.fromhex("A9C1 20EDFD 18 6901 C9DB D0F6 60")
DUMP = "0300- A9 C1 20 ED FD 18 69 01\n0308- C9 DB D0 F6 60\n"
TYPED = "*300:A9 C1 20 ED FD\n*:18 69 1 C9\n:DB D0 F6 60\n"
LISTED = """0300-   A9 C1       LDA   #$C1
0302-   20 ED FD    JSR   $FDED
0305-   18          CLC
0306-   69 01       ADC   #$01
0308-   C9 DB       CMP   #$DB
030A-   D0 F6       BNE   $0302
030C-   60          RTS
"""


def record(address, kind, data=b""):
    body = struct.pack(">BHB", len(data), address, kind) + data
    return f":{body.hex().upper()}{-sum(body) & 0xFF:02X}\n"


HEX = record(0x300, 0, CODE[:8]) + record(0x308, 0, CODE[8:]) + record(0, 1)


class Memory(Loading):
    def assert_loads(self, name, data=CODE, start=0x300):
        """A byte on either side must stay as it was."""
        done = self.a2mon("-b", script=[
            f"/load {name}", f"/crc {start - 1:X}.{start + len(data):X}"])
        self.assertEqual((done.stderr, done.stdout), ("", crc(b"\0" + data + b"\0")))


class Binaries(Memory):
    def test_each_way_to_give_the_address(self):
        self.assert_loads(self.write("code", CODE) + "@300")
        self.assert_loads(self.write("CODE#060300", CODE))
        self.assert_loads(self.write("code#060300.bin", CODE))
        self.assert_loads("CODE#060300@900", start=0x900)
        self.assert_loads(self.write("X.SYSTEM#ff0000", CODE), start=0x2000)
        self.assert_loads(self.write("dos", struct.pack("<HH", 0x300, len(CODE)) + CODE))
        self.assert_loads(self.write("single", apple_single(CODE)))
        self.assert_loads("single@900", start=0x900)

    def test_the_command_line(self):
        self.write("a b.txt", DUMP)
        for options in (["a b.txt"], ["--load", "a b.txt"]):
            self.assertEqual(self.batch("/crc 300.30C", options=options), crc(CODE))
        self.assertIn("nothing", self.refused(options=["nothing"], status=2))

    def test_any_bytes_load_at_an_address(self):
        chance = random.Random(1)
        samples = [chance.randbytes(chance.randrange(1, 300)) for _ in range(100)]
        samples += [b"HELLO, WORLD\r", b"1?", b"0:0", b"10 GREEN BOTTLES\n", b"300: the film\n",
                    b"10 PRINT\n\0\xA9\xC1", b"\x07\x08\x0A\0\x80\0\0\0", b"\0\5\x16\0", b":-)\n"]
        script = []
        for i, data in enumerate(samples):
            script += [f"/load {self.write(f'f{i}', data)}@2000", f"/crc 2000.2000+#{len(data)}-1"]
        self.assertEqual(self.batch(*script), "".join(map(crc, samples)))

    def test_raw_takes_even_a_listing_as_bytes(self):
        self.assert_loads(f"raw {self.write('dump', DUMP)}@2000", DUMP.encode(), 0x2000)

    def test_what_cannot_be_loaded(self):
        self.write("code", CODE)
        self.assert_untouched("code", "add the address")
        self.assert_untouched("code@BFFF", "$C000")
        self.assert_untouched("code@FFFF", "past $FFFF")
        self.assert_untouched(self.write("empty", b""), "is empty")
        self.assert_untouched(self.write("big", bytes(70000)) + "@0", "64 KB")
        self.assert_untouched("/dev/zero", "too large")
        self.assert_untouched(self.write("prose", "Shopping\n2 eggs\n"), "is text")
        self.assert_untouched(self.write("names", "0300 START\n0305 MORE\n"), "is text")
        for size in (10, 30, 60):
            self.assert_untouched(self.write("cut", apple_single(CODE)[:size]), "cut short")

    def test_back_undoes_a_load(self):
        self.batch(f"/load {self.write('dump', DUMP)}", "/assert [300] == A9",
                   "/back", "/assert [300] == 0")

    def check_c_program(self, options):
        self.write("hello.c", '#include <stdio.h>\nint main(void)\n{\n'
                   '    printf("%d IS THE ANSWER\\n", 6 * 7);\n    return 0;\n}\n')
        self.tool("cl65", "-t", "apple2", "-g", "-Wl", "--dbgfile,hello.dbg", "hello.c")
        output = self.batch("/break hello.c:5", "803G", "/continue", "]PRINT 1+1",
                            options=[*options, "hello"])
        self.assertRegex(output, r"(?s)\n42 IS THE ANSWER\n.*Breakpoint 1.*PRINT 1\+1\n2\n")

    def test_a_c_program_prints(self):
        self.check_c_program([])

    @needs(PLUS_ROM)
    def test_a_c_program_prints_on_apples_rom(self):
        self.check_c_program(rom(PLUS_ROM))


class Listings(Memory):
    def test_text_as_people_have_it(self):
        for text in (DUMP, DUMP.replace("-", ""), TYPED, LISTED, HEX):
            for name, content in {"clean": text, **as_people_have_it(text)}.items():
                with self.subTest(form=text[:12], variant=name):
                    self.assert_loads(self.write("listing", content))

    def test_a_whole_session(self):
        self.assert_loads(self.write("log", "]CALL -151\n\n*300.30C\n" + DUMP + "*300L\n" + LISTED
                                     + "; that is all\n*300G\n*\n"))
        self.assert_loads(self.write("n", "308:C9 DB D0 F6 60 N 300:A9 C1 20 ED FD 18 69 01\n"))

    def test_our_own_output(self):
        self.write("code", CODE + b"\x02\xFF" + b"\xEA" * 11)
        self.write("listed", self.batch("/load code@300", "300L"))
        self.assert_loads("listed", self.read("code"))

    def test_an_address_moves_a_listing(self):
        self.assert_loads(self.write("dump", DUMP) + "@1000", start=0x1000)
        self.assert_loads(self.write("hex", HEX) + "@280", start=0x280)

    def test_gaps_keep_what_was_there(self):
        self.write("two", "300:11\n302:33\n")
        self.assertEqual(self.batch("301:22", "/load two", "300.302"), "0300- 11 22 33\n")

    def test_a_short_line_gets_a_warning(self):
        done = self.a2mon("-b", self.write("short", DUMP.replace(" 69", "")))
        self.assertIn("short:2: warning", done.stderr)

    def test_damage_is_named(self):
        for text, old, new, words in [
            (DUMP, "DB", "D8B", ':2: "D8B"'), (DUMP, "C1", "CI", ':1: "CI"'),
            (DUMP, "A9", "X9", ':1: "X9"'), (DUMP, "0300", "O3OO", ':1: "O3OO-"'),
            (DUMP, "0300- ", "", ":1: "), (DUMP, "0308", "10308", ":2: $10308"),
            (DUMP, "0308", "FFFE", ":2: the bytes run past"), (DUMP, "60\n", "6", ':2: "6"'),
            (DUMP, "0308", "0307", ":2: it puts C9 at $0307"),
            (DUMP, "\n0308", "\nPage 2\n0308", ':2: "Page"'),
            (DUMP, "C9", "C\0", ":2: this is not text"), (TYPED, "*300", "", ":1: there is no add"),
            (LISTED, "20 ED FD", "20 ED", ":2: this JSR takes 3"),
            (LISTED, "69 01", "69 07", ":4: the bytes give the operand $07"),
            (LISTED, "18  ", "1B 8 8 8 ", ":3: "), (LISTED, "C9 DB", "A9 DB", ":5: the opcode"),
            (HEX, "C9DB", "C9DC", ":2: the checksum"), (HEX, "A9C1", "A9", ":1: the record has"),
            (HEX, "A9C1", "A9CI", ":1: "), (HEX, ":08", "08", ":1: an Intel HEX record starts"),
            (HEX, record(0, 1), "", ":2: the file is cut short"), (HEX + HEX, "", "", ":4: there"),
            (record(0, 4, b"\0\1") + HEX, "", "", ":2: the bytes run past"),
        ]:
            with self.subTest(new=new):
                self.assert_untouched(self.write("bad", text.replace(old, new, 1)), "bad" + words)

    def test_damage_is_named_even_with_an_address(self):
        self.write("bad", LISTED.replace("69 01", "69 0L"))
        self.assert_untouched("bad@300", "bad:4:", "/load raw")

    def test_intel_hex_segments_and_start(self):
        self.write("hex", record(0, 2, b"\0\x30") + record(0, 0, CODE)
                   + record(0, 5, b"\0\0\3\2") + record(0, 1))
        self.assert_loads("hex")
        self.assertRegex(self.batch("/load hex", "L"), "^0302-")


class Saving(Memory):
    def test_each_form(self):
        self.write("code", CODE)
        forms = {"a.bin": CODE, "A#060300": CODE, "a.mon": DUMP.encode(), "a.TXT": DUMP.encode(),
                 "a.hex": (record(0x300, 0, CODE) + record(0, 1)).encode()}
        self.batch("/load code@300", *(f"/save {name} 300.30C" for name in forms))
        self.assertEqual({name: self.read(name) for name in forms}, forms)

    def test_all_of_memory_goes_round(self):
        data = random.Random(2).randbytes(0x10000)
        bare = ["--machine", "bare"]
        self.batch("/save a.mon 0.FFFF", "/save a.hex 0.FFFF", "/save b.mon 123.FFFE",
                   options=[*bare, self.write("all", data)])
        for name in ("a.mon", "a.hex"):
            self.assertEqual(self.batch("/crc 0.FFFF", options=[*bare, name]), crc(data))
        self.assertEqual(self.batch("/crc 0.FFFF", options=[*bare, "b.mon"]),
                         crc(bytes(0x123) + data[0x123:-1] + b"\0"))

    def test_a_name_must_not_lie(self):
        self.assertIn("says $0800", self.refused("/save A#060800 300.30C"))
        self.assertIn("range is missing", self.refused("]10 END", "/save a.hex"))
        self.assertIn("no BASIC program", self.refused("/save a.bas"))
        self.assertEqual(list(self.folder.iterdir()), [])
