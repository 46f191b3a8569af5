"""No command writes over a file that is in use, and no shortage loses work."""
import os
import re
import resource
import signal
import subprocess
import time
import unittest
from pathlib import Path

import disks
from dialogue import WRITE, Dialogue
from support import A2MON, PATIENCE, crc, environment, noise

WRITERS = ["/save {} 300.30F", "/snapshot save {}", "/trace {}", "/speaker {}", "/picture {}",
           "/disk 2 save {}"]
SANITIZED = b"__asan_init" in Path(A2MON).read_bytes()
MB = 1 << 20


class FilesInUse(Dialogue):
    def setUp(self):
        super().setUp()
        self.make_disks()
        self.write("other.dsk", bytes(143360))

    def spellings(self, name):
        (self.folder / "sub").mkdir()
        (self.folder / "sub/link").symlink_to(f"../{name}")
        (self.folder / "here").symlink_to(".")
        names = [name, f"./{name}", f"sub/../{name}", str(self.folder / name), "sub/link",
                 f"here/{name}"]
        if (self.folder / name).exists():
            os.link(self.folder / name, self.folder / "hard")
            names.append("hard")
        return names

    def assert_kept_from(self, writers, name, why):
        self.say("/disk 2 other.dsk")
        names, before = self.spellings(name), self.files()
        for line in (writer.format(each) for writer in writers for each in names):
            self.assertIn(why, self.say(line), line)
        self.assertEqual(self.files(), before)

    def test_a_disk_in_a_drive(self):
        self.begin("a.dsk")
        self.say("/tape t.wav")
        self.assert_kept_from([*WRITERS, "/tape save {}"], "a.dsk", "the disk in drive 1")

    def test_an_ejected_disk_until_it_is_saved(self):
        self.begin("a.dsk")
        self.say(*WRITE, "/disk b.dsk")
        self.assert_kept_from([*WRITERS, "/disk 1 save {}"], "a.dsk", "ejected disk")
        self.say("/disk save", "/disk 1 save a.dsk")
        self.assertEqual(self.read("a.dsk"), self.read("b.dsk"))

    def test_a_tape_that_is_not_there_yet(self):
        self.begin()
        self.say("/tape n.wav")
        self.assert_kept_from(WRITERS, "n.wav", "the tape in the deck")

    def test_a_tape_that_was_new(self):
        self.begin()
        self.say("/tape n.wav", "300.3FFW")
        self.assert_kept_from(WRITERS, "n.wav", "the tape in the deck")

    def test_the_speakers_file(self):
        self.begin()
        self.say("/speaker s.wav")
        writers = [each for each in WRITERS if "speaker" not in each]
        self.assert_kept_from([*writers, "/tape {}", "/disk {}"], "s.wav", "speaker is being")

    def test_the_traces_file(self):
        self.begin()
        self.say("/trace t.dsk")
        writers = [each for each in WRITERS if "trace" not in each]
        self.assert_kept_from([*writers, "/tape {}", "/disk {}"], "t.dsk", "trace is being")

    def test_when_restricted(self):
        for name in "./a.dsk", str(self.folder / "a.dsk"):
            self.assertIn("the disk in drive 1",
                          self.refused(f"/save {name} 0.F", options=["--restricted", "a.dsk"]))
            self.batch(*WRITE, f"/disk save {name}", "/disk save",
                       options=["--restricted", "a.dsk"])
        self.assertEqual(self.read("a.dsk"), self.written)

    def test_an_ejected_disk_is_saved_by_its_name(self):
        original = self.read("a.dsk")
        for line in "/disk save a.dsk", "/disk a.dsk save", "/disk ./a.dsk save a.dsk":
            self.write("a.dsk", original)
            self.batch(*WRITE, "/disk b.dsk", line, options=["a.dsk"])
            self.assertEqual(self.read("a.dsk"), self.written)
        self.assertIn("not among the disks", self.refused("/disk b.dsk save"))

    def test_an_ejected_disk_is_given_up_by_its_name(self):
        said = self.batch(*WRITE, "/disk b.dsk", "/disk a.dsk revert", "/disk", options=["a.dsk"])
        self.assertNotIn("a.dsk", said)

    def test_a_disk_that_cannot_be_saved_does_not_hold_up_the_next(self):
        self.write("c.dsk", self.read("a.dsk"))
        self.begin("a.dsk")
        self.say(*WRITE, "/disk c.dsk", *WRITE)
        self.write("a.dsk", "rebuilt")
        self.assertIn("no longer the file", self.say("/disk save"))
        self.assertEqual((self.read("a.dsk"), self.read("c.dsk")), (b"rebuilt", self.written))


class OtherKinds(Dialogue):
    SOURCE = "start: lda #1 ; one\n rts\n"
    WRITERS = [*WRITERS, "/save source {} 300.30F", "/save {}"]

    def assert_kept_from(self, writers, name, why, *first):
        for line in (writer.format(name) for writer in writers):
            before = self.read(name)
            done = self.a2mon("--line", script=["/disk 2 b.dsk", "]10 END", *first, line])
            self.assertIn(f"is {why}", done.stderr, line)
            self.assertEqual(self.read(name), before)

    def setUp(self):
        super().setUp()
        self.make_disks()

    def test_a_loaded_source_and_what_it_includes(self):
        self.write("p.s", '.include "part.inc"\n nop\n')
        self.write("part.inc", self.SOURCE)
        self.assert_kept_from(self.WRITERS, "./p.s", "a program's source", "/load p.s")
        self.assert_kept_from(WRITERS[:1], "part.inc", "a program's source", "/load p.s")

    def test_a_symbol_file_and_its_source(self):
        for name, why in ("program.dbg", "a symbol file"), ("program.s", "a program's source"):
            self.assert_kept_from(self.WRITERS, name, why, "/load program.bin@4000")

    def test_a_basic_program(self):
        self.write("p.bas", "10 PRINT 1\n")
        self.assert_kept_from(WRITERS, "p.bas", "the BASIC program", "/load p.bas")
        self.batch("/load p.bas", "]20 END", "/save p.bas")
        self.assertIn(b"20", self.read("p.bas"))

    def test_a_disk_that_is_in_no_drive(self):
        self.batch("/disk save a.woz", "/disk save a.dsk.gz", options=["a.dsk"])
        writers = [each for each in self.WRITERS if "disk" not in each]
        for name in "a.dsk", "a.woz", "a.dsk.gz":
            self.assert_kept_from(writers, name, "a disk image")

    def test_a_script_is_warned_and_goes_on(self):
        self.write("p.bas", "10 PRINT 1\n")
        for name in "p.bas", "program.s", "program.dbg", "a.dsk":
            done = self.a2mon("-b", "program.bin@4000", "p.bas", script=[f"/save {name} 300.30F"])
            self.assertEqual((done.returncode, len(self.read(name))), (0, 16), done.stderr)
            self.assertIn(f"{name}: warning: this replaces", done.stderr)
            self.write("p.bas", "10 PRINT 1\n")
            self.assemble(disks.LOADER)

    def test_a_script_keeps_a_source_that_was_built(self):
        self.write("p.s", self.SOURCE)
        self.assertIn("would be lost", self.refused("/load p.s", "/save p.s 300.30F"))

    def test_a_person_keeps_a_source_that_is_not_loaded(self):
        self.write("p.s", self.SOURCE)
        self.begin()
        self.assertIn("would be lost", self.say("/save source p.s 300.30F"))
        self.batch("/save p.s 300.30F")
        self.assertEqual(len(self.read("p.s")), 16)

    def test_an_output_is_replaced_by_the_next(self):
        lines = ["/save x.bin 300.30F", "/load x.bin@300", "/save x.mon 300.30F", "/load x.mon",
                 "/save source x.s 300.30F", "/load x.s", "/save x.dsk 300.30F", "/disk save c.dsk"]
        self.batch(*lines, "300:EA", *lines, options=["a.dsk"])
        self.assertIn(b"NOP", self.read("x.s"))
        self.write("x.s", self.read("x.s") + b" rts ; mine\n")
        self.assertIn("would be lost", self.refused("/load x.s", "/save source x.s"))

    def test_the_disk_in_drive_2_is_saved_by_its_files_name(self):
        self.assertIn("the disk in drive 2",
                      self.refused("/disk save b.dsk", options=["a.dsk", "b.dsk"]))
        self.batch(*WRITE, "/disk b.dsk", "/disk 2 a.dsk", "/disk save a.dsk", options=["a.dsk"])
        self.assertEqual(self.read("a.dsk"), self.written)

    def test_a_files_name_is_not_read_as_an_address(self):
        done = self.a2mon("-b", script=[f"/save source {name}.s 300.310" for name in "axp"])
        self.assertEqual((done.returncode, done.stderr), (0, ""))


class Saving(Dialogue):
    @unittest.skipIf(os.geteuid() != 0, "only root can give a file away")
    def test_the_owner_and_mode_are_kept(self):
        path = self.folder / self.write("theirs", "old")
        os.chown(path, 1234, 4321)
        path.chmod(0o640)
        self.batch("/save theirs 0.F")
        status = path.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o777, status.st_size),
                         (1234, 4321, 0o640, 16))

    def test_a_link_to_nothing_stays_a_link(self):
        (self.folder / "link").symlink_to("new")
        self.batch("/save link 0.F")
        self.assertEqual(len(self.read("new")), 16)

    def test_a_kill_leaves_nothing_for_ever(self):
        self.write("t.txt", "old")
        self.write(".a2mon-saving-1-0", "left where files cannot be made without a name")
        self.begin()
        self.say("/trace t.txt", "/step 500")
        self.process.kill()
        self.process.wait()
        self.batch("/save next 0.F")
        self.assertEqual(sorted(self.files()), ["next", "t.txt"])
        self.assertEqual(self.read("t.txt"), b"old")

    def test_sigterm_ends_it_though_nobody_reads_its_output(self):
        with subprocess.Popen([A2MON, "--batch"], cwd=self.folder, env=environment(self.folder),
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, bufsize=0) as process:
            self.addCleanup(process.kill)
            process.stdin.write(b"900:55\n" + b"0.BFFF\n" * 20)
            process.stdout.read(1)
            time.sleep(0.2)
            process.terminate()
            self.assertEqual(process.wait(PATIENCE), -signal.SIGTERM)
        self.batch("/recover", "/assert [900]==55")


@unittest.skipIf(SANITIZED, "the sanitizers keep freed memory, and cannot run under a limit")
class Memory(Dialogue):
    def setUp(self):
        super().setUp()
        self.write("big.hdv", (bytes(1024) + disks.directory_block(65535)).ljust(65535 * 512, b"x"))

    def size(self):
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.search(r"VmSize:\s*(\d+)", status)[1]) << 10

    def leave_room(self, room):
        resource.prlimit(self.process.pid, resource.RLIMIT_AS,
                         (self.size() + room, resource.RLIM_INFINITY))

    def test_a_disk_is_freed_once_history_cannot_reach_it(self):
        self.begin()
        self.say("/disk 2 big.hdv")
        before = self.size()
        self.say(*["/step", "/disk 2 revert"] * 8, "/step")
        self.assertLess(self.size(), before + 40 * MB)
        self.assertIn("big.hdv", self.say("/back 100", "/disk 2", "/step 100", "/disk 2"))

    def test_floppies_stay_within_reach(self):
        self.make_disks()
        said = self.batch("/step", *["/disk b.dsk", "/step", "/disk revert", "/step"] * 10,
                          "/back 21", "/disk 1", options=["a.dsk"])
        self.assertIn("Drive 1: a.dsk", said)

    def test_history_gives_up_its_disks_before_a_command_fails(self):
        self.begin()
        self.say("/disk 2 big.hdv")
        self.leave_room(40 * MB)
        self.assertNotIn("out of memory", self.say(*["/disk 2 revert"] * 4))

    def test_one_command_fails_and_the_work_can_still_be_recovered(self):
        self.write("data", noise(256, 1))
        self.batch("/disk 2 big.hdv", "/snapshot save big.a2s")
        self.begin()
        self.say("/load data@900", "/disk 2 big.hdv")
        self.leave_room(24 * MB)
        for line in ("/disk 2 revert", "/disk 1 big.hdv", "/disk 2 save copy.hdv",
                     "/snapshot save new.a2s", "/snapshot load big.a2s"):
            self.assertIn("out of memory", self.say(line), line)
            self.assertIn("42", self.say("]PRINT 6*7"))
        self.process.terminate()
        self.assertEqual(self.process.wait(PATIENCE), -signal.SIGTERM)
        self.assertRegex(self.batch("/recover", "/crc 900.9FF", "/disk 2"),
                         crc(self.read("data")) + ".*big.hdv")

    def test_a_run_that_fills_memory_is_stopped(self):
        self.begin()
        self.say("300:E8 4C 0 3")
        self.leave_room(MB)
        for _ in range(2):
            self.assertIn("out of memory", self.say("300G"))
            said = self.say("/step 5", "/back 3", "300.301")
            self.assertIn("0300- E8 4C", said)
            self.assertNotIn("out of memory", said)
