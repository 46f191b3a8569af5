"""A shared account, and a session that is cut off."""
import os
import signal

from support import A2MON
from terminal import Terminal


class RestrictedPrompt(Terminal):
    def test_no_init_file_history_or_file_names(self):
        self.write(".config/a2mon/init", "300:55\n")
        self.write("secret", "")
        self.start("--restricted")
        self.enter("300", "/load sec\t")
        self.see("^0300- 00", "cannot read sec:")
        self.enter("quit")
        self.see_shell()
        self.assertFalse((self.folder / ".local").exists())


class Recovery(Terminal):
    def snapshots(self):
        return list(self.folder.glob(".local/state/a2mon/recovery*"))

    def end_by(self, number):
        os.kill(self.jobs()[0], number)
        self.see_shell()

    def test_work_that_is_cut_off_is_offered_at_the_next_start(self):
        self.start()
        self.enter("900:55", "/label MINE 900", "/break MINE", "/continue")
        self.see("RUNNING")
        self.end_by(signal.SIGHUP)
        self.enter(f"{A2MON} --line")
        self.see("Work was cut off .*/recover")
        self.enter("/recover", "/print [MINE]", "/breaks")
        self.see(r"^\$55", r"^Breakpoint 1 at \$0900 MINE")
        self.assertEqual(self.snapshots(), [])
        self.end_by(signal.SIGTERM)
        self.assertEqual(len(self.snapshots()), 1)
        self.batch("/recover discard")
        self.assertEqual(self.snapshots(), [])

    def test_the_machine_that_a_lesson_put_aside_is_the_one_kept(self):
        self.start()
        self.enter("900:55", "/learn 2")
        self.see("Lesson 2")
        self.end_by(signal.SIGHUP)
        self.batch("/recover", "/assert [900]==55")

    def test_nothing_is_left_when_nothing_would_be_lost(self):
        self.start()
        self.enter("900:55", "/snapshot save mine", "900.9FF")
        self.see("^09F8-")
        self.end_by(signal.SIGTERM)
        self.enter(f"{A2MON} -e 900:1 -e quit; echo ended $?")
        self.see("^ended 0")
        self.assertEqual(self.snapshots(), [])
