"""Machines that a2mon keeps beside the user's must share nothing that one of them can change."""
from support import Scratch

BLANK_DISK = bytes(35 * 16 * 256)
WRITES_TO_DISK = "300:AD E9 C0 A9 FF 8D EF C0 8D ED C0 4C 08 03"


class SpareMachines(Scratch):
    def test_trying_out_a_sweet16_interpreter_leaves_the_disk_alone(self):
        def disk_after(*lines):
            self.write("blank.dsk", BLANK_DISK)
            self.a2mon("--line", script=["/disk blank.dsk", WRITES_TO_DISK, "/set PC=300",
                                         "/step 20", *lines, "/disk save copy.woz"])
            return self.read("copy.woz")
        self.assertTrue(disk_after("/sweet16 300") == disk_after())

    def test_a_machine_put_aside_outlasts_a_snapshot(self):
        self.write("blank.dsk", BLANK_DISK)
        self.batch("300:22", "/snapshot save bare.a2s", options=["--machine", "bare"])
        output = self.batch(
            "/disk 2 blank.dsk", "300:11", "/break 1234", "/learn 1", "stop",
            "/snapshot load bare.a2s", "/assert [300]==22",
            "/learn restore", "/assert [300]==11", "/disk", "/breaks", "]PRINT 6*7",
            "/learn restore", "/assert [300]==22", "/assert [FFFC]==0",
            "/learn restore", "/assert [300]==11")
        self.assertIn("Drive 2: blank.dsk", output)
        self.assertIn("Breakpoint 1 at $1234", output)
        self.assertIn("\n42\n", output)

    def test_a_lesson_may_load_a_snapshot_while_it_is_verified(self):
        self.write("blank.dsk", BLANK_DISK)
        self.batch("300:22", "/snapshot save start.a2s")
        self.write("own.lesson", "title: T\nsetup: /snapshot load start.a2s\nstep: Look.\n"
                                 "task: Store 1.\ncheck: [300]==1\nanswer: 300:1\n")
        output = self.batch("/disk 2 blank.dsk", "300:11", "/learn verify own.lesson",
                            "/assert [300]==11", "/disk")
        self.assertIn("Drive 2: blank.dsk", output)
