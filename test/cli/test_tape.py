"""The cassette and the speaker, on recordings that the tests make."""
import io
import math
import random
import struct
import wave

from support import INTEGER_ROM, PLUS_ROM, Scratch, crc, needs, noise, rom

CYCLES_PER_SECOND = 1022727
DATA = noise(64, 1)
READ = ["3C:0 20 3F 20", "FEFDG", "/crc 2000.203F"]


def record(data, leader=700, checksum=0xFF):
    """Its half waves, in microseconds."""
    for byte in data:
        checksum ^= byte
    bits = "".join(f"{byte:08b}" for byte in data + bytes([checksum]))
    return [650] * leader + [200, 250] + [500 if bit == "1" else 250 for bit in bits for _ in "ab"]


def recording(*records, rate=22050, width=2, gains=(0.7,), offset=0, hiss=0, speed=1, sine=False,
              gap=0.1, treble=1, hum=0):
    levels = [0] * int(gap * rate)
    for waves in records:
        time = len(levels)
        for index, length in enumerate(waves):
            length *= rate / 1e6 / speed
            while len(levels) < time + length:
                shape = math.sin(math.pi * (len(levels) - time) / length) if sine else 1
                shape *= treble if length < rate / 3000 else 1
                levels.append((-shape if index % 2 else shape)
                              + hum * math.sin(2 * math.pi * 60 * len(levels) / rate))
            time += length
        levels += [0] * int(gap * rate)
    chance = random.Random(1)
    samples = [max(-1, min(1, level * gain + offset + (chance.gauss(0, hiss) if hiss else 0)))
               for level in levels for gain in gains]
    file = io.BytesIO()
    with wave.open(file, "wb") as sound:
        sound.setparams((len(gains), width, rate, 0, "NONE", ""))
        sound.writeframes(bytes(round(128 + 127 * each) for each in samples) if width == 1 else
                          struct.pack(f"<{len(samples)}h", *(round(32767 * s) for s in samples)))
    return file.getvalue()


def samples_of(file):
    with wave.open(io.BytesIO(file)) as sound:
        count = sound.getnframes()
        return struct.unpack(f"<{count}h", sound.readframes(count)), sound.getframerate()


def half_waves(file):
    """In cycles."""
    samples, rate = samples_of(file)
    loud = [(index, sample > 0) for index, sample in enumerate(samples) if sample]
    edges = [index for (index, high), (_, was) in zip(loud[1:], loud) if high != was]
    return [(b - a) * CYCLES_PER_SECOND / rate for a, b in zip(edges, edges[1:])]


class Reading(Scratch):
    def test_poor_recordings(self):
        for fault in [{}, {"gains": [0.01]}, {"gains": [-0.7]}, {"gains": [0, 0.5]},
                      {"gains": [0.5, -0.5], "hiss": 0.01}, {"width": 1}, {"gains": [3]},
                      {"width": 1, "gains": [0.04]}, {"gains": [0.1], "offset": 0.6},
                      {"hiss": 0.1, "rate": 44100}, {"hiss": 0.3, "gains": [0.5], "rate": 44100},
                      {"sine": True, "treble": 0.25, "hum": 0.3}, {"speed": 0.92}, {"speed": 1.08},
                      {"rate": 8000}, {"rate": 11025, "sine": True}, {"rate": 96000}, {"gap": 0},
                      {"gains": [-0.1, 0], "width": 1, "offset": -0.2, "hiss": 0.01, "speed": 1.04,
                       "sine": True, "rate": 44100, "gap": 0.5}]:
            with self.subTest(fault):
                self.write("t.wav", recording(record(DATA), record(DATA[::-1]), **fault))
                said = self.batch("/tape t.wav", "1000.103FR 1040.107FR", "/crc 1000.107F",
                                  "/tape rewind", *READ, *READ)
                self.assertEqual(said, crc(DATA + DATA[::-1]) + crc(DATA) + crc(DATA[::-1]))

    def test_a_bad_tape_leaves_memory_alone(self):
        for waves, line, why in [(record(DATA, checksum=0), "300.33FR", "checksum is wrong"),
                                 (record(DATA)[:-300], "300.33FR", "ran out"),
                                 (record(DATA), "300.37FR", "try 300.33F"),
                                 (record(DATA), "300.31FR", "try 300.33F"),
                                 (record(DATA), "FFF0.FFFFR", "do not fit"),
                                 ([650] * 900, "300.33FR", "no record")]:
            self.write("t.wav", recording(waves))
            self.assertIn(why, self.refused("/tape t.wav", line))
            done = self.a2mon("--line", script=["/tape t.wav", line, "/crc 300.37F"])
            self.assertIn(crc(bytes(128)), done.stdout)

    def test_the_machine_does_not_hang(self):
        self.assertIn("no tape", self.refused("]LOAD"))
        self.write("cut.wav", recording(record(DATA)[:-300]))
        self.assertIn("ran out", self.refused("/tape cut.wav", *READ))
        self.write("bad.wav", recording(record(DATA, checksum=0)))
        self.assertIn("ERR", self.batch("/tape bad.wav", *READ))

    def test_a_tape_put_in_late_is_read(self):
        self.write("t.wav", recording(record(DATA)))
        done = self.a2mon("--line", script=[*READ[:2], "/tape t.wav", "/continue", READ[2]])
        self.assertIn(crc(DATA), done.stdout)

    def test_verify_skip_and_list(self):
        self.write("t.wav", recording(record(b"12", checksum=0), record(b"\1\2\3\4")))
        said = self.batch("300:1 0 3 5", "/tape skip", "/tape", "/tape verify 300.303",
                          options=["t.wav"])
        self.assertRegex(said, r"bad checksum\n>  2 .* \$0004 bytes\n")
        self.assertTrue(said.endswith("0301-00 (02)\n0303-05 (04)\n"), said)

    def test_what_is_left_of_a_cut_file_is_read(self):
        self.write("t.wav", recording(record(DATA), record(DATA))[:-20000])
        done = self.a2mon("-b", "t.wav", script=["300.33FR", "/crc 300.33F"])
        self.assertEqual(done.stdout, crc(DATA))
        self.assertIn("cut short", done.stderr)

    def test_refusals(self):
        header = recording([], rate=8000, width=1)[:40]
        with open(self.folder / "long.wav", "wb") as file:
            file.write(header + struct.pack("<I", 8000 * 3601))
            file.truncate(44 + 8000 * 3601)
        self.write("cut.wav", header[:30])
        self.write("half.wav", recording(record(DATA))[:30000])
        for line, why in [("/tape half.wav", "cut short"),
                          ("/tape long.wav", "an hour"), ("/tape cut.wav", "damaged"),
                          ("/tape /dev/zero", "not a sound file"), ("/tape no/t.wav", "cannot"),
                          ("300.3FFR", "needs a tape"), ("/tape rewind", "no tape")]:
            self.assertIn(why, self.refused(line))


class Writing(Scratch):
    def setUp(self):
        super().setUp()
        self.write("data.bin", DATA)

    def test_both_writers_keep_the_published_timing(self):
        for lines in ["2000.203FW"], ["3C:0 20 3F 20", "FECDG"]:
            (self.folder / "t.wav").unlink(missing_ok=True)
            self.batch("/load data.bin@2000", "/tape t.wav", *lines)
            waves, wanted = half_waves(self.read("t.wav")), record(DATA, leader=15000)
            self.assertGreater(len(waves), len(wanted))
            for got, length in zip(reversed(waves), reversed(wanted)):
                self.assertAlmostEqual(got, length, delta=45)

    def test_several_records_and_formats(self):
        for name in "t.wav", "t.flac", "t.aiff":
            self.batch("/load data.bin@2000", f"/tape {name}", "2000.203FW 2001W")
            said = self.batch(f"/tape {name}", *READ, "300R", "/crc 300")
            self.assertEqual(said, crc(DATA) + crc(DATA[1:2]))
        self.assertIn("no more records", self.refused("/tape t.wav", "0.3FR", "0R", "0R"))

    def test_an_old_recording_is_added_to_and_kept(self):
        old = recording(record(DATA), hiss=0.01)
        self.write("t.wav", old)
        self.batch("/tape t.wav", *READ, "C020:0", "300:2C 20 C0 88 D0 FA 60", "300G")
        self.assertEqual(self.read("t.wav"), old)
        self.batch("/tape t.wav", "300:1 2", "300.301W", "]SAVE")
        self.assertEqual(self.read("t.wav")[44:len(old)], old[44:])
        self.assertRegex(self.batch("/tape t.wav", "/tape"), r"(?s)\$0040.*\$0002.*\$0003.*\$000")

    def test_recording_goes_back(self):
        said = self.batch("/tape t.wav", "300W", "/break WRITE", "]SAVE", "/continue", "/tape",
                          "/reverse", "/tape")
        self.assertEqual([part.count("bytes") for part in said.split("t.wav, at")[1:]], [2, 1])
        self.assertEqual(self.batch("/tape t.wav", "/tape").count("bytes"), 1)

    def save_and_load(self, writer, reader):
        self.batch("]10 PRINT 6*7", "/tape t.wav", "]SAVE", "/load data.bin@2000", "2000.203FW",
                   options=writer)
        said = self.batch("/tape t.wav", "]LOAD", "]RUN", *READ, options=reader)
        self.assertRegex(said, r"(?s)^LOAD\s+\]RUN\n42\n.*" + crc(DATA))
        self.assertEqual(self.batch("/tape t.wav", "/tape").count("bytes\n"), 3)
        (self.folder / "t.wav").unlink()

    def test_basic(self):
        self.save_and_load([], [])

    @needs(PLUS_ROM, INTEGER_ROM)
    def test_with_apples_roms(self):
        self.save_and_load([], rom(PLUS_ROM))
        self.save_and_load(rom(PLUS_ROM), [])
        said = self.batch("/tape i.wav", "/key ^B^M", "]10 PRINT 6*7", "]SAVE", "]NEW",
                          "/tape rewind", "]LOAD", "]RUN", options=rom(INTEGER_ROM))
        self.assertIn("RUN\n42\n", said)

    def test_tape_time_is_not_held_to_the_speed(self):
        # Twenty seconds of tape would take over three minutes.
        self.batch("/tape t.wav", "/speed 0.1", "3C:0 20 3F 20", "FECDG", "/tape rewind", *READ)

    def test_the_speaker(self):
        # 256 clicks, 1011 cycles apart. Those that were gone back over are not heard twice.
        self.batch("300:A0 0 2C 30 C0 A2 C8 CA D0 FD 88 D0 F5 60", "/speaker s.wav", "300G",
                   "/back 5000", "/continue", "/speaker off")
        waves = half_waves(self.read("s.wav"))
        self.assertEqual(len(waves), 254)
        self.assertAlmostEqual(sum(waves) / len(waves), 1010, delta=2)
