"""--restricted, for a shared account."""
import os

from support import Scratch


class Restricted(Scratch):
    def test_only_the_named_files_can_be_used(self):
        self.write("mine", b"\x01")
        self.batch("300:2", "/save ./mine 300.300", "/load mine@301", "/assert [301]==2",
                   options=["--restricted", "mine@300"])
        self.assertEqual(self.read("mine"), b"\x02")

    def test_every_command_that_takes_a_file_refuses_another(self):
        for name in ["secret", "secret.wav", "secret.dsk"]:
            self.write(name, "0300 NAME\n")
        before = sorted(os.listdir(self.folder))
        for line in ["/load secret@300", "/load secret", "/load missing@300", "/save new 0.F",
                     "/save new", "/symbols ./secret", "/append secret", "/trace new",
                     "/picture new.png", "/disk secret.dsk", "/tape secret.wav", "/tape new.wav",
                     "/speaker new.wav", "/snapshot save new", "/snapshot load secret",
                     "/learn ./secret"]:
            with self.subTest(line):
                self.assertIn("--restricted",
                              self.refused("]10 REM", line, options=["--restricted"]))
        self.assertEqual(sorted(os.listdir(self.folder)), before)

    def test_a_file_beside_a_named_one_is_not_read(self):
        self.assemble("start: rts")
        self.assertIn("not a symbol",
                      self.refused("/print start", options=["--restricted", "program.bin@800"]))

    def test_a_named_tape_can_be_written(self):
        self.batch("/tape mine.wav", "300W")
        self.batch("300:77 N 300W", options=["--restricted", "mine.wav"])
        self.batch("/tape skip", "300R", "/assert [300]==77", options=["mine.wav"])

    def test_a_script_cannot_be_overwritten(self):
        self.write("marks", "/save marks 0.F\n")
        self.assertIn("only to be read", self.refused(options=["--restricted", "-x", "marks"]))
