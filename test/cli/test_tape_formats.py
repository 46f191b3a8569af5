"""Adding a record to a sound file keeps its old samples and its tags, whatever its format."""
import ctypes
import ctypes.util
import struct

from support import Scratch, crc
from test_tape import DATA, record, recording, samples_of

READING, WRITING, TITLE = 0x10, 0x20, 1
LOSSLESS = {"16.wav": 0x10002, "24.wav": 0x10003, "8.wav": 0x10005, "law.wav": 0x10010,
            "16.aiff": 0x20002, "16.flac": 0x170002, "24.flac": 0x170003, "16.caf": 0x180002,
            "alac16.caf": 0x180070, "alac24.caf": 0x180072}
LOSSY = {"adpcm.wav": 0x10012, "vorbis.ogg": 0x200060}


class Info(ctypes.Structure):
    _fields_ = [("frames", ctypes.c_int64),
                *((name, ctypes.c_int) for name in ("rate", "channels", "format", "_", "__"))]


class Adding(Scratch):
    def setUp(self):
        super().setUp()
        self.library = ctypes.CDLL(ctypes.util.find_library("sndfile") or "libsndfile.so.1")
        self.library.sf_open.restype = ctypes.c_void_p
        self.library.sf_get_string.restype = ctypes.c_char_p
        self.samples, self.rate = samples_of(recording(record(DATA), rate=48000))

    def open(self, name, mode, info):
        file = self.library.sf_open(bytes(self.folder / name), mode, ctypes.byref(info))
        self.assertTrue(file, name)
        return ctypes.c_void_p(file)

    def make(self, name, kind):
        file = self.open(name, WRITING, Info(0, self.rate, 1, kind))
        self.library.sf_set_string(file, TITLE, b"Side A")
        samples = (ctypes.c_short * len(self.samples))(*self.samples)
        self.library.sf_write_short(file, samples, ctypes.c_int64(len(samples)))
        self.library.sf_close(file)

    def content(self, name):
        """Its title, and as many samples as it began with."""
        file = self.open(name, READING, Info())
        samples = (ctypes.c_int * len(self.samples))()
        self.library.sf_read_int(file, samples, ctypes.c_int64(len(samples)))
        title = self.library.sf_get_string(file, TITLE)
        self.library.sf_close(file)
        return title, bytes(samples)

    def add_and_read(self, name):
        self.batch(f"/tape {name}", "900:1 2", "900W", "901W")
        said = self.batch(f"/tape {name}", "300.33FR 340R 341R", "/crc 300.341")
        self.assertEqual(said, crc(DATA + b"\1\2"))

    def test_samples_and_title(self):
        for name, kind in {**LOSSLESS, **LOSSY}.items():
            with self.subTest(name):
                self.make(name, kind)
                _, before = self.content(name)
                self.add_and_read(name)
                title, after = self.content(name)
                self.assertEqual(title, b"Side A")
                self.assertTrue(name in LOSSY or after == before)

    def test_tags_that_libsndfile_does_not_know(self):
        chunk = b"id3 \5\0\0\0notes\0"
        wav = recording(record(DATA)) + chunk
        self.write("t.wav", wav[:4] + struct.pack("<I", len(wav) - 8) + wav[8:])
        self.make("t.flac", LOSSLESS["16.flac"])
        block = b"\2\0\0\x09testnotes"
        self.write("t.flac", self.read("t.flac")[:42] + block + self.read("t.flac")[42:])
        for name, tag in ("t.wav", chunk), ("t.flac", block):
            self.add_and_read(name)
            self.assertEqual(self.read(name).count(tag), 1)
        self.assertEqual(self.read("t.wav")[4:8], struct.pack("<I", len(self.read("t.wav")) - 8))
