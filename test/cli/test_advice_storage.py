"""Each message about disks, tapes, recordings and saving that advises something, followed."""
import resource
import signal

import disks
from dialogue import WRITE, Dialogue
from disks import DOS, NEW, as_2mg, in_order, read_lines
from support import PATIENCE, crc
from test_tape import DATA, READ, half_waves, record, recording

COPY = r"(/(?:disk|tape) [^;]*save [^;]*?) writes it to a new file"
CLICKS = ["300:A0 0 2C 30 C0 A2 C8 CA D0 FD 88 D0 F5 60", "300G"]


class Disks(Dialogue):
    def setUp(self):
        super().setUp()
        self.make_disks()

    def test_on_ejecting_and_on_quitting(self):
        for leave in "/disk b.dsk", "/quit", "/snapshot load s.a2s":
            self.make_disks()
            self.begin("a.dsk")
            self.follow(self.say("/snapshot save s.a2s", *WRITE, leave), r"(/disk save)( keeps|\.)")
            self.assertEqual(self.read("a.dsk"), self.written)
            self.assertEqual(self.read("b.dsk"), bytes(143360))

    def test_when_the_file_has_been_rebuilt(self):
        original = self.read("a.dsk")
        for index, (name, then) in enumerate([("a.dsk", []), ("a.dsk", ["/disk b.dsk"]),
                                              ("a.dsk", ["/disk a.dsk"]), ("1", ["/disk eject"]),
                                              ("my games/a b.dsk", ["/disk b.dsk"])]):
            with self.subTest(name=name, then=then):
                self.begin(self.write(name, original))
                self.say(*WRITE)
                self.write(name, bytes([index + 1]) * 143360)
                before = self.files()
                self.follow(self.say(*then, "/disk save"), COPY)
                after = self.files()
                self.assertEqual([after.pop(new) for new in set(after) - set(before)],
                                 [self.written])
                self.assertEqual(after, before)
                self.assertNotIn("unsaved", self.say("/disk"))

    def test_when_the_file_of_a_snapshots_disk_has_gone(self):
        self.batch(*WRITE, "/snapshot save s.a2s", options=["a.dsk"])
        (self.folder / "a.dsk").unlink()
        self.begin("s.a2s")
        self.follow(self.say("/disk save"), COPY)
        self.assertEqual(self.read("a-2.dsk"), self.written)

    def test_when_a_track_is_spoilt(self):
        self.begin("a.dsk")
        self.follow(self.say(*WRITE, *read_lines(3, 0), "C0E9:0", "C0EF:0",
                             "300:A9 FF 4C A8 FC", "300G", "C0EE:0", "/disk save"), COPY)
        self.assertEqual(self.batch(*read_lines(2, 2), options=["a-2.woz"]), crc(NEW))

    def test_when_a_format_cannot_hold_the_lock_or_the_volume_number(self):
        self.begin(self.write("v.2mg", as_2mg(in_order(self.disk, DOS), 0, 1 << 31 | 0x111)))
        self.assertRegex(self.say("/disk save c.dsk"), "number, 17.*protection.*in .2mg or .woz")
        for name in "c.2mg", "c.woz":
            self.assertNotIn("warning", self.say(f"/disk save {name}"))
            self.batch("/disk save back.2mg", options=[name])
            self.assertEqual(self.read("back.2mg")[16:20], b"\x11\1\0\x80")

    def test_when_a_volume_is_given_a_floppys_name(self):
        volume = (bytes(1024) + disks.directory_block(1600)).ljust(819200, b"x")
        self.begin()
        self.assertIn(".po, .hdv or .2mg",
                      self.say(f"/disk {self.write('v.po', volume)}", "/disk save c.woz"))
        for name in "c.po", "c.hdv", "c.2mg":
            self.say(f"/disk save {name}")
            self.assertEqual(self.read(name)[-819200:], volume)

    def test_when_there_is_nothing_to_boot(self):
        self.follow(self.begin(self.write("blank.nib", bytes(232960))), "(/reset) starts BASIC")
        self.assertIn("42", self.say("]PRINT 6*7"))


class Tapes(Dialogue):
    def setUp(self):
        super().setUp()
        self.write("t.wav", recording(record(DATA)))
        self.begin()

    def sizes(self, name):
        return [int(line.split("$")[1][:4], 16)
                for line in self.batch(f"/tape {name}", "/tape").splitlines()[1:]]

    def test_when_another_program_has_added_a_record(self):
        for name, had in ("t.wav", [64]), ("new.wav", []):
            self.say(f"/tape {name}")
            self.batch(f"/tape {name}", "300.301W")
            self.follow(self.say("300.302W"), r"(/tape \S+) reads it again")
            self.say("300.302W")
            self.assertEqual(self.sizes(name), [*had, 2, 3])

    def test_when_the_apple_has_recorded_on_such_a_tape(self):
        self.say("/tape t.wav")
        self.batch("/tape t.wav", "300.301W")
        self.say("3C:0 20 2 20", "FECDG", "/step 5000")
        for line in "/tape eject", "/tape other.wav", "/quit":
            self.assertIn("(y or n)", said := self.say(line))
        self.follow(said, COPY)
        self.assertEqual((self.sizes("t.wav"), self.sizes("t-2.wav")), ([64, 2], [64, 3]))
        self.assertNotIn("(y or n)", self.say("/tape eject"))

    def test_when_a_snapshots_tape_has_been_recorded_on(self):
        self.follow(self.say("/tape t.wav", "/snapshot save s.a2s", "/snapshot load s.a2s",
                             "300.302W", "/tape eject"), COPY)
        self.assertEqual((self.sizes("t.wav"), self.sizes("t-2.wav")), ([64], [64, 3]))

    def test_when_the_range_is_wrong_and_at_the_end(self):
        said = self.say("/tape t.wav", "300.31FR")
        self.assertIn("try 300.33F", said)
        self.assertIn(crc(DATA), self.say("300.33FR", "/crc 300.33F"))
        self.follow(self.say("900.93FR"), "(/tape rewind) goes back")
        self.assertIn(crc(DATA), self.say("900.93FR", "/crc 900.93F"))

    def test_when_a_checksum_is_wrong(self):
        self.write("bad.wav", recording(record(DATA[::-1], checksum=0), record(DATA)))
        self.follow(self.say("/tape bad.wav", "300.33FR"), "(/tape skip) passes over it")
        self.assertIn(crc(DATA), self.say("300.33FR", "/crc 300.33F"))

    def test_when_the_apple_finds_no_tape_or_no_record(self):
        self.assertIn("/tape FILE puts one in; then /continue", self.say(*READ[:2]))
        self.assertIn(crc(DATA), self.say("/tape t.wav", "/continue", READ[2]))
        self.follow(self.say("2000:0", *READ[:2]), "ran out: (/tape rewind)")
        self.assertIn(crc(DATA), self.say("/continue", READ[2]))
        self.follow(self.say(*READ[:2]), "(/reset) to give up")
        self.assertIn("42", self.say("]PRINT 6*7"))


class Speaker(Dialogue):
    def limit_files(self, size):
        resource.prlimit(self.process.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    def test_when_the_disk_is_full(self):
        self.begin()
        for line, again, name in ("/speaker off", "", "s.wav"), ("/quit", " u.wav", "u.wav"):
            self.assertIn("/speaker off writes s.wav", self.say("/speaker s.wav", *CLICKS))
            self.limit_files(1000)
            self.assertIn("/speaker off tries again, and /speaker off FILE", self.say(line))
            self.limit_files(resource.RLIM_INFINITY)
            self.say("/speaker off" + again)
            self.assertEqual(len(half_waves(self.read(name))), 254)


class Programs(Dialogue):
    def test_when_a_range_is_missing(self):
        self.begin()
        self.assertIn("add a range such as 300.3FF", self.say("/save x"))
        self.say("/save x 300.3FF")
        self.assertEqual(len(self.read("x")), 256)

    def test_when_text_cannot_hold_the_program(self):
        self.begin()
        said = self.say("]10 PRINT 6*7", "803:FF FF", "/save p.bas")
        self.assertIn("a name that ends in .tok", said)
        self.say("/save p.tok")
        self.assertIn("0803- FF FF", self.batch("/load p.tok", "803.804"))

    def test_after_being_cut_off(self):
        for advice, value in ("(/recover) restores it", "55"), ("(/recover discard)", "00"):
            # Under nohup the signal would be ignored.
            self.begin(preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL))
            self.say("900:55")
            self.process.send_signal(signal.SIGHUP)
            self.process.wait(PATIENCE)
            self.follow(self.begin(), advice)
            self.assertIn(f"0900- {value}", self.say("900"))
            self.assertNotIn("/recover", self.begin())

    def test_when_there_is_more_to_recover(self):
        for value in 1, 2, 3:
            self.batch(f"900:{value}", "/snapshot save s.a2s")
            self.write(f".local/state/a2mon/quit-200{value}.a2s", self.read("s.a2s"))
        said = self.begin()
        for value in 3, 2, 1:
            said = self.follow(said, "(/recover) brings back")
            self.assertIn(f"0900- 0{value}", self.say("900"))
        self.assertNotIn("There is more", said)
        self.batch("/recover", "/assert [900]==2", "/recover", "/assert [900]==3")
