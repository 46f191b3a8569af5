"""Pictures as files and on standard output."""
import struct
import zlib

from support import Scratch

HIRES = "C050:0 N C052:0 N C057:0"
BLACK, WHITE = (0, 0, 0), (255, 255, 255)


def unfiltered(kind, line, above, step):
    for i in range(len(line)):
        left, up, corner = (line[i - step], above[i], above[i - step]) if i >= step \
            else (0, above[i], 0)
        nearest = min(left, up, corner, key=lambda each: abs(left + up - corner - each))
        line[i] = (line[i] + [0, left, up, (left + up) // 2, nearest][kind]) % 256
    return line


def read_png(data):
    """Rows of (red, green, blue), from a PNG with a palette or with 8-bit RGB."""
    chunks, at = {}, 8
    while at < len(data):
        size, name = struct.unpack_from(">I4s", data, at)
        chunks[name] = chunks.get(name, b"") + data[at + 8:at + 8 + size]
        at += size + 12
    width, height, depth, form = struct.unpack_from(">IIBB", chunks[b"IHDR"])
    step = 3 if form == 2 else 1
    stride = (width * step * depth + 7) // 8
    raw, line, rows = zlib.decompress(chunks[b"IDAT"]), bytes(stride), []
    for at in range(0, height * (stride + 1), stride + 1):
        line = bytearray(raw[at + 1:at + 1 + stride]) if raw[at] == 0 else \
            unfiltered(raw[at], bytearray(raw[at + 1:at + 1 + stride]), line, step)
        if form == 2:
            rows.append([tuple(line[i:i + 3]) for i in range(0, stride, 3)])
        else:
            indexes = [line[x * depth // 8] >> (8 - depth - x * depth % 8) & (1 << depth) - 1
                       for x in range(width)]
            rows.append([tuple(chunks[b"PLTE"][3 * i:3 * i + 3]) for i in indexes])
    return rows


def letter(colour):
    """The hi-res colours by their initials."""
    red, green, blue = (level > 127 for level in colour)
    return {(0, 0, 0): ".", (1, 1, 1): "w", (1, 0, 1): "v", (0, 1, 0): "g", (0, 1, 1): "b",
            (1, 0, 0): "o"}[red, green, blue]


class Pictures(Scratch):
    def png(self, *script, options=()):
        self.batch("/echo off", *script, "/picture p.png", options=options)
        return read_png(self.read("p.png"))

    def test_hires_colours(self):
        rows = {
            "01 00": ("vv..............", "vv..............", "ww.............."),
            "02 00": ("..gg............", "..gg............", "..ww............"),
            "81 00": (".bb.............", "vv..............", ".ww............."),
            "82 00": ("...oo...........", "..gg............", "...ww..........."),
            "03 00": ("wwww............", "wwww............", "wwww............"),
            "15 00": ("vvvvvvvvvv......", "vvvvvvvvvv......", "ww..ww..ww......"),
            "1B 00": ("wwww..wwww......", "wwww..wwww......", "wwww..wwww......"),
            "40 01": ("............wwww", "............wwww", "............wwww"),
            "C0 00": (".............b..", "............vv..", ".............w.."),
            "40 80": ("............vvv.", "............vv..", "............www."),
        }
        stores = [f"{0x2000 + n % 8 * 0x400 + n // 8 * 0x80:X}:{row}" for n, row in enumerate(rows)]
        for column, tint in enumerate(["6", "4", "mono"]):
            picture = self.png(HIRES, *stores, options=["--colors", tint])
            self.assertEqual((len(picture[0]), len(picture)), (560, 384))
            self.assertEqual(["".join(map(letter, row[:16])) for row in picture[:20:2]],
                             [expected[column] for expected in rows.values()])

    def test_lores_has_sixteen_colours_and_mixed_has_text(self):
        picture = self.png("]GR:FOR X=0 TO 15:COLOR=X:PLOT X,39:NEXT:VTAB 21:INVERSE:PRINT \"I\"")
        colours = [picture[312][14 * x] for x in range(16)]
        self.assertEqual((len(set(colours)), colours[0], colours[15]), (16, BLACK, WHITE))
        self.assertEqual(set(picture[311]), {BLACK})
        self.assertEqual(["".join(map(letter, row[:14:2])) for row in picture[320:336:2]],
                         ["w.....w", *["www.www"] * 5, "w.....w", "wwwwwww"])

    def test_the_sixel_has_the_pixels_of_the_png(self):
        ours = self.png("]GR:FOR X=0 TO 39:COLOR=X:VLIN X/2,39 AT X:NEXT", "/picture p.six")
        self.tool("sixel2png", "-i", "p.six", "-o", "theirs.png")
        self.assertTrue(read_png(self.read("theirs.png")) == ours)
        self.assertEqual(self.batch("/picture", "/picture p.six", options=["--graphics", "sixel"]),
                         self.read("p.six").decode() + "\n")

    def test_a_pinned_page_is_shown_without_being_switched_to(self):
        picture = self.png("4000:7F", "/page hires 2")
        self.assertEqual(picture[0][:15], [WHITE] * 14 + [BLACK])
        self.assertEqual(self.batch("/page hires 2", "/switches"), self.batch("/switches"))

    def test_a_line_of_one_dot_stays_visible(self):
        script = ["/echo off", "]HGR2:HCOLOR=3:HPLOT 0,0 TO 279,191:HPLOT 200,0 TO 200,60"
                  ":HPLOT 0,180 TO 100,180:HPLOT 20,100"]
        text = self.batch(*script, "/picture", "/picture p.txt")
        rows = text.splitlines()
        self.assertEqual(self.read("p.txt").decode("ascii"), text)
        self.assertTrue(len(rows) == 24 and all("\\" in row for row in rows))
        self.assertTrue(all("|" in row for row in rows[:7]))
        self.assertRegex(rows[22], "^-{20}")
        self.assertRegex(rows[12], r"^ +[.'] ")

    def test_unicode_takes_blocks_for_areas_and_braille_for_lines(self):
        text = self.batch("/echo off", "]HGR2:HCOLOR=1:FOR Y=0 TO 43:HPLOT 0,Y TO 99,Y:NEXT"
                          ":HCOLOR=3:HPLOT 0,191 TO 279,100", "/picture",
                          options=["--graphics", "unicode"]).encode("latin-1").decode()
        self.assertRegex(text, "\x1b\\[38;5;40m█{20}")
        self.assertRegex(text, "▀{20}")
        self.assertRegex(text, "[\u2801-\u28ff]{3}")

    def test_from_a_dot_to_its_byte_and_its_maker_and_back(self):
        output = self.batch(HIRES, "300:A9 04 8D A9 29 09 08 8D A9 29 60 N 300G", "/dot 9,90",
                            "/dot 29A9", "/page lores 2", "/dot 39 47", "/dot BF7")
        self.assertRegex(output, r"\AOn hi-res page 1, 9,90 is \$29A9 bit 2, on\n.* by \$0302\n")
        self.assertIn("$29A9 is on hi-res page 1, at 7,90 (bit 0) to 13,90 (bit 6)\n", output)
        self.assertIn("39,47 is $0BF7 bits 4-7, black\n", output)
        self.assertIn("$0BF7 is on lo-res page 2, at 39,46", output)

    def test_the_mark_moves_to_the_page_that_is_shown(self):
        self.assertIn("140,80 is $413C", self.batch(HIRES, "/zoom 140,80", "/page hires 2", "/dot"))

    def test_zoomed_in_single_dots_show(self):
        text = self.batch(HIRES, "2000:05", "/graphics mono", "/zoom 2,1", "/picture")
        self.assertRegex(text, r"\A##  ##\n   \[  \]\n")

    def test_bad_input(self):
        for line, words in [("/picture p.gif", ".png"), ("/dot 40,0", "/page hires"),
                            ("/dot 2078", "holes"), ("/dot 1000", "not on a page"),
                            ("/page 3", "hires 2"), ("/graphics kitty", "sixel")]:
            self.assertIn(words, self.refused(line))
        self.assertIn("no display", self.refused("/picture", options=["--machine", "bare"]))

    def test_output_that_is_not_a_terminal_gets_ascii(self):
        self.assertRegex(self.batch("/graphics"), "ascii.*\nDetected")
