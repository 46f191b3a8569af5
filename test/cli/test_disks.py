"""The two disk cards and every image format, on disks that the tests make."""
import gzip
import os
import struct
import zlib

import disks
from disks import DOS, NEW, PRODOS, as_2mg, as_nib, as_woz, in_order, read_lines, write_lines
from support import Scratch, crc, noise


class Floppy(Scratch):
    def setUp(self):
        super().setUp()
        self.assemble(disks.LOADER)
        self.disk = disks.sectors(self.read("program.bin"))
        self.write("a.dsk", in_order(self.disk, DOS))


class Formats(Floppy):
    FORMATS = {
        "b.dsk": lambda disk: in_order(disk, DOS),
        "b.do": lambda disk: in_order(disk, DOS),
        "b.po": lambda disk: in_order(disk, PRODOS),
        "b.nib": as_nib,
        "one.woz": lambda disk: as_woz(disk, 1),
        "two.woz": lambda disk: as_woz(disk, 2),
        "flux.woz": lambda disk: as_woz(disk, 2, flux=True),
        "dos.2mg": lambda disk: as_2mg(in_order(disk, DOS), 0),
        "prodos.2mg": lambda disk: as_2mg(in_order(disk, PRODOS), 1),
        "nibbles.2mg": lambda disk: as_2mg(as_nib(disk), 2),
    }

    def test_each_boots_reads_writes_and_saves(self):
        changed = {**self.disk, (20, 5): NEW}
        for name, make in self.FORMATS.items():
            with self.subTest(name):
                self.write(name, make(self.disk))
                said = self.batch("/screen", *read_lines(34, 15), *write_lines(20, 5, NEW),
                                  *read_lines(20, 5), "/disk save", options=[name])
                self.assertIn("OK", said)
                self.assertTrue(said.endswith(crc(self.disk[34, 15]) + crc(NEW)), said)
                saved = self.read(name)
                self.assertEqual(saved[:4], make(self.disk)[:4])
                if "woz" in name:
                    self.assertIn(b"title\tA test", saved)
                    self.assertEqual(saved[8:12], struct.pack("<I", zlib.crc32(saved[12:])))
                elif "nib" in name:
                    self.assertEqual(saved[:20 * 6656], make(self.disk)[:20 * 6656])
                    self.assertIn(disks.data_field(NEW), saved)
                else:
                    self.assertEqual(saved, make(changed))
                self.batch("/disk save copy.do", options=[name])
                self.assertEqual(self.read("copy.do"), in_order(changed, DOS))

    def test_a_copy_takes_the_format_of_its_name(self):
        for name in "c.woz", "c.nib", "c.2mg", "c.po":
            self.batch(f"/disk save {name}", options=["a.dsk"])
            self.batch("/disk save back.dsk", options=[name])
            self.assertEqual(self.read("back.dsk"), self.read("a.dsk"))
        self.assertEqual(self.read("c.po"), in_order(self.disk, PRODOS))

    def test_content_outweighs_the_name(self):
        disks.add_catalog(self.disk)
        for name, order in ("x.po", DOS), ("x.dsk", PRODOS), ("x", PRODOS), ("x.bin", DOS):
            self.write(name, in_order(self.disk, order))
            self.assertEqual(self.batch(*read_lines(3, 1), options=[name]), crc(self.disk[3, 1]))

    def test_write_protection(self):
        for name, image in (("p.woz", as_woz(self.disk, 2, protected=True)),
                            ("p.2mg", as_2mg(self.read("a.dsk"), 0, 1 << 31))):
            self.write(name, image)
            said = self.batch(*write_lines(1, 1, NEW), *read_lines(1, 1), "/disk 1", options=[name])
            self.assertRegex(said, crc(self.disk[1, 1]) + ".*write-protected\n")

    def test_damage_is_refused(self):
        woz = as_woz(self.disk, 2)
        unchecked = woz[:8] + bytes(4) + woz[12:]
        for name, image, why in [
                ("cut.dsk", self.read("a.dsk")[:-1], "cut short"),
                ("cut.po", self.read("a.dsk")[:51200], "cut short"),
                ("empty.dsk", b"", "cut short"),
                ("cut.nib", as_nib(self.disk)[:100352], "cut short"),
                ("cut.woz", woz[:100000], "cut short"),
                ("bit.woz", woz[:5000] + b"\0" + woz[5001:], "checksum"),
                ("far.woz", unchecked[:256] + b"\xFF\xFF" + unchecked[258:], "track 0"),
                ("big.woz", unchecked[:21] + b"\2" + unchecked[22:], "5.25"),
                ("cut.2mg", as_2mg(self.read("a.dsk"), 0)[:70000], "cut short"),
                ("cut.hdv", bytes(1024) + disks.directory_block(1600), "3 of its volume's 1600")]:
            with self.subTest(name):
                self.write(name, image)
                self.assertRegex(self.refused(options=[name], status=2), f"{name}.*{why}")
                self.assertIn(why, self.refused(f"/disk {name}"))
        self.assertIn("too large", self.refused("/disk /dev/zero"))
        self.assertIn("1 and 2", self.refused("/disk 3 a.dsk"))

    def test_programs_are_not_taken_for_disks(self):
        self.write("whole.bin", noise(0x8000, 1))
        self.write("long", ("300:A9 C1 60   \n" * 8960))
        self.assertEqual(len(self.read("long")), len(self.read("a.dsk")))
        self.assertIn("A9 C1 60", self.batch("300.302", options=["whole.bin@2000", "long"]))


class Drives(Floppy):
    def test_writes_stay_in_memory_and_batch_warns(self):
        done = self.a2mon("-b", "a.dsk", script=write_lines(2, 2, NEW))
        self.assertEqual((done.returncode, done.stdout), (0, ""))
        self.assertIn("a.dsk has unsaved writes", done.stderr)
        self.assertEqual(self.read("a.dsk"), in_order(self.disk, DOS))
        self.assertEqual(self.a2mon("-b", "a.dsk", script=read_lines(2, 2)).stderr, "")

    def test_quitting_asks(self):
        script = [*write_lines(2, 2, NEW), "/quit", "n", "/print 1234", "/quit", "y", "/print 4321"]
        done = self.a2mon("--line", "a.dsk", script=script)
        self.assertEqual(done.stderr.count("Quit and lose them?"), 2)
        self.assertIn("$1234", done.stdout)
        self.assertNotIn("$4321", done.stdout)

    def test_writes_go_back_and_forward(self):
        said = self.batch("/break 806", *write_lines(2, 2, NEW), "/continue", "/who 8", "/disk 1",
                          "/reverse", "/disk 1", "/disk save old.dsk", "/continue",
                          "/disk save new.dsk", options=["a.dsk"])
        self.assertRegex(said, r"(?s)order, with unsaved writes\n.*order\n")
        self.assertEqual(self.read("old.dsk"), self.read("a.dsk"))
        self.assertEqual(self.read("new.dsk"), in_order({**self.disk, (2, 2): NEW}, DOS))

    def test_an_ejected_disk_keeps_its_writes(self):
        self.write("b.dsk", bytes(143360))
        done = self.a2mon("-b", "a.dsk", script=[
            *write_lines(2, 2, NEW), "/disk b.dsk", "/disk", "/disk a.dsk", *read_lines(2, 2),
            "/disk eject", "/disk save"])
        self.assertIn("Ejected: a.dsk", done.stdout)
        self.assertIn(crc(NEW), done.stdout)
        self.assertIn("unsaved writes", done.stderr)
        self.assertIn(NEW, self.read("a.dsk"))

    def test_revert_and_power(self):
        said = self.batch(*write_lines(2, 2, NEW), "/power", *read_lines(2, 2), "/disk revert",
                          *read_lines(2, 2), options=["a.dsk"])
        self.assertEqual(said, crc(NEW) + crc(self.disk[2, 2]))

    def test_a_copy_leaves_the_original_to_be_saved(self):
        self.batch(*write_lines(2, 2, NEW), "/disk save copy.dsk", "/disk save", options=["a.dsk"])
        self.assertIn(NEW, self.read("a.dsk"))

    def test_a_named_disk_can_be_saved_when_restricted(self):
        self.batch(*write_lines(2, 2, NEW), "/disk save", options=["--restricted", "a.dsk"])
        self.assertIn(NEW, self.read("a.dsk"))

    def test_a_file_that_changed_is_not_overwritten(self):
        self.batch(*write_lines(2, 2, NEW), "/snapshot save a.a2s", options=["a.dsk"])
        self.write("a.dsk", bytes(256))
        message = self.refused("/disk save", options=["a.a2s"])
        self.assertIn("no longer the file", message)
        self.assertEqual(len(self.read("a.dsk")), 256)

    def test_no_other_command_writes_over_a_disk_in_a_drive(self):
        before = self.read("a.dsk")
        self.write("b.dsk", before)
        for line in ["/snapshot save a.dsk", "/save a.dsk 300.3FF", "/trace ./a.dsk",
                     "/speaker a.dsk", "/picture a.dsk", "/disk 2 save a.dsk"]:
            with self.subTest(line):
                self.assertIn("the disk in drive 1", self.refused(line, options=["a.dsk", "b.dsk"]))
                self.assertEqual(self.read("a.dsk"), before)

    def test_another_compressed_file_is_called_so(self):
        self.write("a.gz", gzip.compress(self.read("a.dsk")))
        self.assertIn("is compressed", self.refused("/load a.gz"))

    def test_a_spoilt_track_needs_a_woz(self):
        spoil = ["C0E9:0", "C0EF:0", "300:A9 FF 4C A8 FC", "300G", "C0EE:0"]
        self.assertIn("track 0", self.refused(*spoil, "/disk save", options=["a.dsk"]))
        self.assertEqual(self.read("a.dsk"), in_order(self.disk, DOS))
        self.batch(*spoil, "/disk save a.woz", options=["a.dsk"])

    def test_the_second_file_goes_in_drive_2(self):
        other = {**self.disk, (0, 9): NEW}
        self.write("b.woz", as_woz(other, 2))
        said = self.batch("C0EB:0", *read_lines(0, 9), options=["a.dsk", "b.woz"])
        self.assertEqual(said, crc(NEW))

    def test_with_nothing_to_boot(self):
        self.assertIn("42", self.batch("/disk 2 a.dsk", "/power", "]PRINT 6*7"))
        self.assertIn("finds no disk", self.batch("]PR#6"))
        self.assertIn("OK", self.batch("/disk a.dsk", "]PR#6", "/screen"))
        self.assertIn("OK", self.batch("/disk a.dsk", "6^P"))
        self.write("blank.nib", bytes(232960))
        self.assertIn("no 16-sector boot", self.a2mon("-b", "blank.nib").stderr)

    def test_the_boot_rom_has_its_source(self):
        said = self.batch("/disk a.dsk", "/break READ_SECTORS", "/power")
        self.assertRegex(said, r"boot\.s:\d+ +sec")

    def test_disk_time_is_not_held_to_the_speed(self):
        # At this speed the 1.6 million cycles of the head's travel would outlast the test.
        self.assertIn("OK", self.batch("/disk a.dsk", "/speed 0.01", "C600G"))


class Volumes(Scratch):
    def volume(self, blocks):
        self.assemble(disks.BLOCK_LOADER)
        return (self.read("program.bin").ljust(1024, b"\0") + disks.directory_block(blocks)
                + noise(512, 0) * (blocks - 3))

    @staticmethod
    def call(command, block, unit=0x70):
        return [f"42:{command} {unit:X} 0 20 {block & 255:X} {block >> 8:X}", "803G"]

    def test_blocks_are_read_written_and_saved(self):
        new = noise(512, 1)
        self.write("new.bin", new)
        for name, blocks in ("a.po", 1600), ("a.hdv", 65535), ("a.2mg", 1600), ("b.po", 280):
            with self.subTest(name):
                def wrapped(data):
                    return as_2mg(data, 1) if "2mg" in name else data
                volume = self.volume(blocks)
                self.write(name, wrapped(volume))
                said = self.batch(
                    *self.call(0, 0), f"/assert X+Y*100==#{blocks} && !(P&1)",
                    *self.call(1, blocks - 1), "/crc 2000.21FF", "/load new.bin@2000",
                    *self.call(2, blocks - 1), *self.call(1, blocks), "/assert A==27 && P&1",
                    *self.call(1, 0, 0xF0), "/assert A==2F && P&1", "/disk save", options=[name])
                self.assertEqual(said, crc(noise(512, 0)))
                self.assertTrue(self.read(name) == wrapped(volume[:-512] + new))

    def test_a_prodos_floppy_in_dos_order_boots_by_block(self):
        self.write("a.po", self.volume(280))
        self.batch("/disk save a.dsk", options=["a.po"])
        os.replace(self.folder / "a.dsk", self.folder / "a.po")
        said = self.batch("/disk 1", "/assert [B]==C7", *self.call(1, 2), "/crc 2000.21FF",
                          options=["a.po"])
        self.assertIn("DOS order\n" + crc(disks.directory_block(280)), said)

    def test_the_limit(self):
        self.write("big.hdv", bytes((32 << 20) + 512))
        self.assertIn("32 MB", self.refused("/disk big.hdv"))
