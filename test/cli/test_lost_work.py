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
        self.say("/disk save", "/save a.dsk 300.30F")
        self.assertEqual(len(self.read("a.dsk")), 16)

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
        self.say("/trace b.dsk")
        writers = [each for each in WRITERS if "trace" not in each]
        self.assert_kept_from([*writers, "/tape {}", "/disk {}"], "b.dsk", "trace is being")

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
