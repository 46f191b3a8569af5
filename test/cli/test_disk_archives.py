"""Disk images as archives have them: packed, padded, cut short, or in a format that is not read."""
import gzip
import struct

import disks
from dialogue import WRITE, Dialogue
from disks import DOS, NEW, PRODOS, as_2mg, as_woz, in_order, read_lines
from support import DOS_DISK, REFERENCE, crc, needs, noise


class Archives(Dialogue):
    def setUp(self):
        super().setUp()
        self.make_disks()
        self.image = self.read("a.dsk")

    def test_what_is_round_the_sectors_is_passed_over_and_kept(self):
        macbinary = b"\0\5a.dsk".ljust(83, b"\0") + struct.pack(">I", 143360).ljust(45, b"\0")
        for before, extra in (b"", 3), (b"", 43), (b"", 128), (b"", 256), (macbinary, 0):
            self.write("odd.dsk", before + self.image + noise(extra, 1))
            self.batch(*WRITE, "/snapshot save s.a2s", options=["odd.dsk"])
            self.batch("/disk save", "/disk save c.2mg", options=["s.a2s"])
            self.assertEqual(self.read("odd.dsk"), before + self.written + noise(extra, 1))
            self.assertEqual(len(self.read("c.2mg")), 64 + 143360)

    def test_the_end_of_the_last_sector_may_be_missing(self):
        disks.add_catalog(self.disk)
        for image, size in (self.image, 143195), (in_order(self.disk, DOS), 143300):
            self.write("odd.dsk", image[:size])
            done = self.a2mon("-b", "odd.dsk", script=read_lines(34, 15))
            self.assertEqual(done.stdout, crc(image[-256:size].ljust(256, b"\0")))
            self.assertIn(f"lacks the last {143360 - size} bytes", done.stderr)

    def test_gzip_is_read_and_written_back(self):
        changed = {**self.disk, (2, 2): NEW}
        for name, order in ("c.dsk.gz", DOS), ("c.PO.GZ", PRODOS), ("packed.dsk", DOS):
            self.write(name, gzip.compress(in_order(self.disk, order)))
            self.batch(*WRITE, "/disk save", "/disk save", "/disk save plain.do",
                       "/disk save other.po.gz", options=[name])
            self.assertEqual(gzip.decompress(self.read(name)), in_order(changed, order))
            self.assertEqual(self.read("plain.do"), self.written)
            self.assertEqual(gzip.decompress(self.read("other.po.gz")), in_order(changed, PRODOS))

    def test_a_woz_with_a_short_info(self):
        woz = as_woz(self.disk, 1)
        self.write("s.woz", woz[:8] + bytes(4) + disks.chunk(b"INFO", woz[20:57]) + woz[80:])
        self.batch(*WRITE, "/disk save", options=["s.woz"])
        self.assertEqual(self.batch(*read_lines(2, 2), options=["s.woz"]), crc(NEW))

    def test_what_is_not_read_is_named(self):
        volume = bytearray(819200)
        volume[11 * 256:12 * 256] = disks.directory_block(1600)[:256]
        diskcopy = b"\4Disk".ljust(64, b"\0") + struct.pack(">I14xH", 819200, 0x100) + volume
        packed = gzip.compress(self.image)
        for name, image, what in [
                ("c.d13", noise(116480, 1), "13-sector"), ("c.dsk", noise(116480, 1), "13-sector"),
                ("c.nb2", noise(223440, 1), "6,384"), ("c.image", diskcopy, "DiskCopy"),
                ("c.dsk", diskcopy, "DiskCopy"), ("c.do", volume, "800K disk in DOS order"),
                ("c.po", volume, "800K disk in DOS order"), ("c.do", bytes(409600), "400K disk"),
                ("c.2mg", as_2mg(volume, 0), "800K disk in DOS order"),
                ("c.dsk.gz", packed[:-100], "cut short"),
                ("c.dsk.gz", packed[:-8] + bytes(8), "damaged"),
                ("c.hdv.gz", gzip.compress(bytes(33 << 20), 1), "too large")]:
            with self.subTest(name):
                self.write(name, bytes(image))
                self.assertIn(what, self.refused(options=[name], status=2))

    def test_nibbles_that_could_be_apple_text(self):
        self.write("t.nib", b"\xD5\xAA\xB5\x8D\xAB" * 46592)
        self.assertIn("as nibbles", self.batch("/disk 1", options=["--halt", "t.nib"]))

    def test_2img_is_2mg(self):
        self.batch("/disk save c.2img", "/disk save c.2mg", options=["a.dsk"])
        self.assertEqual(self.read("c.2img"), self.read("c.2mg"))
        self.assertIn("OK", self.batch("/screen", options=["c.2img"]))

    @needs(DOS_DISK)
    def test_a_disk_that_dos_gave_a_volume_number_boots_again(self):
        self.write("dos.dsk", (REFERENCE / DOS_DISK).read_bytes())
        done = self.a2mon("-b", "dos.dsk", script=[
            "/disk b.dsk", "]NEW", "]10 PRINT 6*7", "]INIT ZZ,V17", "/disk save v.2mg",
            "/disk save v.dsk"])
        self.assertRegex(done.stderr, r"\Awarning: v.dsk cannot hold the volume number, 17")
        self.assertRegex(self.batch("]CATALOG", "/screen", options=["v.2mg"]), "(?s)42.*VOLUME 017")
