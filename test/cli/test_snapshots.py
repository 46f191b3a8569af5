"""Snapshots: round trips, damage, ROMs, and the files that the releases wrote."""
import random
import struct
import zlib

import disks
from disks import DOS, NEW, in_order, read_lines, write_lines
from support import TEST, Scratch, crc, noise

LOOK = ["/regs", "/switches", "/crc 0.BFFF", "/crc C600.FFFF", "/screen", "/stack", "/breaks",
        "/disk", "/tape"]


def chunks_of(file):
    body, chunks = zlib.decompress(file[20:-4]), []
    while body:
        size = 8 + struct.unpack_from("<I", body, 4)[0]
        chunks.append([body[:4], body[8:size]])
        body = body[size:]
    return chunks


def file_of(chunks, version=1):
    body = b"".join(disks.chunk(*each) for each in chunks)
    packed = zlib.compress(body)
    file = b"\x89A2S\r\n\x1A\n" + struct.pack("<III", version, len(body), len(packed)) + packed
    return file + struct.pack("<I", zlib.crc32(file))


class Snapshots(Scratch):
    def carries_on_alike(self, before, after, options=()):
        """What follows a snapshot is the same in its own session and in a fresh one."""
        mark = "/print 5EAF"
        straight = self.batch(*before, "/snapshot save s.a2s", mark, *after, options=options)
        restored = self.batch(mark, *after, options=["s.a2s"])
        self.assertEqual(straight[straight.index("$5EAF"):], restored)
        return restored

    def make_disk(self):
        self.assemble(disks.LOADER)
        self.write("a.dsk", in_order(disks.sectors(self.read("program.bin")), DOS))

    def test_basic_with_breakpoints_labels_and_keys(self):
        said = self.carries_on_alike(
            ["]10 FOR I=1 TO 3: POKE 768,I: PRINT RND(1)", "]20 NEXT: GET A$: PRINT A$",
             "/label count 300", "/watch 400.401 read", "/disable 1", "/break 5", "/delete 2",
             "/break line 20 if [count]==2", "C050:0", "/key RUN^MQ"],
            [*LOOK, "/continue", "/print count", "/break 6", *LOOK])
        self.assertRegex(said, r"(?s)if \[count\]==2, hit 1 time.*\nQ\n.*Breakpoint 4")

    def test_a_parked_program_and_the_card(self):
        said = self.carries_on_alike(
            ["]A=42", "300:AD 81 C0 AD 81 C0 EE 0 D0 AD 83 C0 AD 82 C0 60", "/break 30C", "300G"],
            [*LOOK, "/continue", "]PRINT A"])
        self.assertIn("42", said)

    def test_the_bare_machine(self):
        self.carries_on_alike(["FFF0:E8 4C F0 FF", "FFF0S", "/interrupt irq"],
                              ["/regs", "/step 5", "/crc 0.FFFF"], options=["--machine", "bare"])

    def test_in_the_middle_of_a_disk_write(self):
        self.make_disk()
        said = self.carries_on_alike(
            ["/watch 3080 read", *write_lines(9, 9, NEW)],
            ["/continue", *read_lines(9, 9), *LOOK], options=["a.dsk"])
        self.assertIn(crc(NEW), said)
        self.batch("/continue", "/disk save", options=["s.a2s"])
        self.assertIn(NEW, self.read("a.dsk"))
        self.assertIn("no longer the file", self.refused("/disk save", options=["s.a2s"]))

    def test_a_volume(self):
        self.assemble(disks.BLOCK_LOADER)
        volume = self.read("program.bin").ljust(51200, b"\0")
        self.write("a.2mg", disks.as_2mg(volume, 1))
        self.batch("2000:7", "42:2 70 0 20 63 0", "803G", "/snapshot save s.a2s", options=["a.2mg"])
        (self.folder / "a.2mg").unlink()
        self.batch("/disk save b.2mg", options=["s.a2s"])
        self.assertEqual(self.read("b.2mg"), disks.as_2mg(volume[:-512] + b"\7" + bytes(511), 1))

    def test_in_the_middle_of_a_tape(self):
        said = self.carries_on_alike(
            ["/tape t.wav", "300:1 2 3 4", "300.303W", "/tape rewind", "3C:0 20 3 20",
             "/watch 2001", "FEFDG"], ["/continue", "2000.2003", *LOOK])
        self.assertIn("2000- 01 02 03 04", said)
        before = self.read("t.wav")
        self.assertIn("unsaved", self.a2mon("-b", "s.a2s", script=["300W"]).stderr)
        self.assertEqual(self.read("t.wav"), before)

    def test_any_wandering_leaves_the_media_as_a_straight_run_does(self):
        self.write("a.dsk", bytes(143360))
        self.write("b.hdv", bytes(256 * 512))
        # For ever: a byte to the floppy, a block to the volume, and an edge to the tape.
        start = ["/disk a.dsk", "/disk 2 b.hdv", "/tape t.wav", "C0E9:0", "C0EF:0", "C0F1:80",
                 "300:E6 6 A5 6 65 7 85 7 8D ED C0 8D F2 C0 8D F4 C0 A2 2 8E F0 C0 2C 20 C0",
                 ":A9 9 20 A8 FC 4C 0 3", "/set PC=300"]
        chance, position, moves = random.Random(1), 0, []
        for _ in range(25):
            step = chance.randrange(1, chance.choice([50, 5000, 1500000]))
            back = chance.randrange(1, min(position + step, chance.choice([9, 300000])) + 1)
            moves += [f"/step {step}", "/who 2000", f"/back {back}"]
            position += step - back
        states = []
        for script in moves, [f"/step {position}"]:
            (self.folder / "t.wav").unlink(missing_ok=True)
            self.batch(*start, *script, "/snapshot save s.a2s")
            states.append([each for each in chunks_of(self.read("s.a2s")) if each[0] != b"PARK"])
        self.assertGreater(position, 1000000)
        self.assertEqual([a[0] for a, b in zip(*states) if a != b], [])

    def test_history_starts_afresh_and_labels_are_replaced(self):
        said = self.batch("/snapshot save s.a2s", "/label gone 5", "/break 5", "]PRINT",
                          "/snapshot load s.a2s", "/back", "/breaks", "/symbols gone*", "]PRINT 42")
        self.assertRegex(said, "(?s)No more history.*no breakpoints.*\n42")
        self.assertNotIn("$0005", said.split("No more")[1])

    def test_damage_changes_nothing(self):
        self.batch("300:1", "/snapshot save s.a2s")
        good = self.read("s.a2s")
        chunks = chunks_of(good)
        self.assertEqual(chunks_of(file_of(chunks)), chunks)
        spoilt = [good[:at] + bytes([good[at] ^ 1]) + good[at + 1:]
                  for at in (0, 8, 12, 16, 20, len(good) // 2, len(good) - 1)]
        spoilt += [b"", good[:5], good[:22], good[:-1], good + b"\0", file_of(chunks, 2),
                   file_of(chunks[1:]), file_of(chunks + [[b"NEW!", b""]])]
        spoilt += [file_of(chunks[:index] + [[name, content[:-1]]] + chunks[index + 1:])
                   for index, (name, content) in enumerate(chunks) if content]
        script = ["300:2"]
        for index, file in enumerate(spoilt):
            script += ["/snapshot load " + self.write(f"{index}.a2s", file)]
        done = self.a2mon("--line", script=[*script, "/snapshot load /dev/zero", "300"])
        self.assertIn("0300- 02", done.stdout)
        self.assertEqual(done.stderr.count(".a2s "), len(spoilt), done.stderr)
        self.assertIn("/dev/zero is too large", done.stderr)
        self.assertIn("checksum", self.refused(options=["5.a2s"], status=2))

    def test_what_a_later_release_may_add(self):
        self.batch("300:1", "/snapshot save s.a2s")
        chunks = chunks_of(self.read("s.a2s"))
        chunks[0][1] += b"more"
        self.write("s.a2s", file_of([[b"note", b"hello"]] + chunks))
        self.assertEqual(self.batch("300", options=["s.a2s"]), "0300- 01\n")

    def test_a_users_rom_is_named_and_not_held(self):
        code = noise(0x7F0, 1) + b"\xAD\x00\xC0\x10\xFB".ljust(12) + b"\xF0\xFF\0\0"
        self.write("my.rom", code)
        self.write("other.rom", b"\1" + code[1:])
        for machine in "apple2", "bare":
            mine = ["--rom", "my.rom", "--machine", machine]
            copy = ["300:AD 81 C0 AD 81 C0 60", "300G", "F800<F800.FFFFM"]
            self.batch(*copy, "/snapshot save s.a2s", options=mine)
            self.assertNotIn(code[:16], zlib.decompress(self.read("s.a2s")[20:-4]))
            self.assertEqual(self.batch("C080:0", "/crc F800.FFFF", options=[*mine, "s.a2s"]),
                             crc(code))
            for options in [], ["--rom", "other.rom"]:
                self.assertRegex(self.refused("/snapshot load s.a2s", options=options),
                                 f"F800-.FFFF.*{crc(code).strip()}.*--rom")

    def test_another_releases_firmware_has_our_labels_only_where_it_is_the_same(self):
        self.batch("/break FIN if PC!=READ_SECTORS", "/save boot.bin C600.C6FF",
                   "/snapshot save s.a2s")
        self.assertIn("$C65C", self.batch("/print READ_SECTORS", options=["s.a2s"]))
        chunks = chunks_of(self.read("s.a2s"))
        boot = self.read("boot.bin")
        chunks[1][1] = chunks[1][1].replace(b"SYNTA", b"SINTA").replace(boot, boot[:-1] + b"?")
        self.write("s.a2s", file_of(chunks))
        said = self.batch("]WHAT", "/print FADD", "/print SW16", "/list source KEYIN", "/breaks",
                          options=["s.a2s"])
        self.assertRegex(said, r"(?s)SINTAX.*\$E7BE.*\$F689.*keyboard.s.*if PC!=READ_SECTORS")
        self.assertIn("not a symbol", self.refused("/print READ_SECTORS", options=["s.a2s"]))
        self.assertIn("no source", self.refused("/list source C65C", options=["s.a2s"]))

    def test_bandaids_are_kept(self):
        self.carries_on_alike([], ["]PRINT 1.2.3", "/print READ_SECTORS"], options=["--bandaids"])

    def test_the_snapshot_from_version_0_1(self):
        """Never make this file again: every release must open it."""
        said = self.batch(
            "/breaks", "/print marker", "/delete", "/continue", "]PRINT A$", "/disk", "/tape",
            "/tape rewind", "4000.4003R", "4000.4003", "6:1 2", "803G", "2000.2003",
            "/disk 2 save v.po",
            options=[str(TEST / "cli" / "version-0.1.a2s")])
        self.assertRegex(said, r"(?s)Breakpoint 1 at \$0303 marker if X==7, hit 1 time.*\$0?303"
                               r".*TYPED AHEAD.*\nKEPT\n.*old.dsk, .*unsaved.*old.hdv.*old.wav"
                               r".*4000- A2 07 EA 60\n2000- 00 01 02 03")
        self.assertEqual(self.read("v.po"), b"volume".ljust(2048, b"\0"))

    def test_the_file_that_version_0_2_wrote(self):
        """A IIe with Integer BASIC, and the chunks that are new in it. Never remake it either."""
        said = self.batch("/assert [aux:4000]==5A", "/list 305.307", "/program", "/go", "/breaks",
                          options=[str(TEST / "cli" / "version-0.2.a2s")])
        self.assertRegex(said, r'(?s)table:\n.*\.byte \$01,\$02,\$03\n10 PRINT "Hi"\n'
                               r".*\(Watchpoint 2: A\).*loop after 3 if \[6\]==0, hit 4 times\n$")
