"""/learn: every lesson with right and wrong answers, getting about, progress, a teacher's files."""
import re

from lessons import FILES, steps_of
from support import PLUS_ROM, Scratch, needs, rom

SWEET16, BUG = 8, 12
PROGRESS = ".local/state/a2mon/progress"
OWN = """title: Mine
setup: 300:11
step:
Some words.
task: Store 5 at 301.
check: [301]==5
else: It is not 5.
hint: Use a colon.
answer: 301:5
wrong: 301:6
step:
Only reading.
step:
task: What is at 300?
reply: 11
"""


def places(output):
    """The number of each task that was shown."""
    return [int(number) for number in re.findall(r"^\[(\d+)/\d+\] ", output, re.M)]


class Course(Scratch):
    def play(self, number, options=()):
        steps = steps_of(FILES[number - 1])
        numbers = list(range(1, len(steps) + 1))
        finished = f"Lesson {number} is done"
        start = f"/learn {number}"
        with self.subTest(lesson=number, answers="right"):
            output = self.batch(start, *(line for step in steps for line in step.right),
                                options=options)
            self.assertEqual(places(output), numbers)
            self.assertNotIn("Not yet", output)
            self.assertIn(finished, output)
            self.assertEqual("is done. /learn next goes on" in output, number < len(FILES))
        with self.subTest(lesson=number, answers="wrong, then right"):
            script = [line for step in steps for line in step["wrong"] + ["again"] + step.right]
            output = self.batch(start, *script, options=options)
            self.assertEqual(places(output), sorted(numbers * 3))
            self.assertEqual(len(re.findall(r"^Not yet\. \S", output, re.M)), len(steps))
            self.assertIn(finished, output)
        with self.subTest(lesson=number, answers="skipped"):
            output = self.batch(start, *["skip"] * len(steps), options=options)
            self.assertEqual(places(output), numbers)
            self.assertIn(finished, output)
        self.assertIn("every answer passes", self.batch(f"/learn verify {number}", options=options))

    def test_on_the_built_in_firmware(self):
        for number in range(1, BUG):
            self.play(number)

    @needs(PLUS_ROM)
    def test_on_apples_rom(self):
        for number in set(range(1, BUG + 1)) - {SWEET16}:
            self.play(number, rom(PLUS_ROM))
        self.assertIn("needs SWEET16", self.refused(f"/learn {SWEET16}", options=rom(PLUS_ROM)))

    def test_every_file_is_built_in(self):
        titles = [path.read_text().splitlines()[0].removeprefix("title: ") for path in FILES]
        self.assertEqual(re.findall(r"^ +\d+  (.*?)  ", self.batch("/learn"), re.M), titles)

    def test_steps_fit_the_screen(self):
        leads = {"text": "", "task": "[10/10] ", "done": "Right. ", "hint": "Not yet. ",
                 "else": "Not yet. "}
        for path in FILES:
            for step in steps_of(path):
                self.assertLessEqual(len(step["text"]), 6, path.name)
                for keyword, lead in leads.items():
                    for line in step[keyword]:
                        self.assertLess(len(lead + line), 80, line)

    def test_a_lesson_says_what_it_needs(self):
        self.assertIn("a2mon --rom", self.refused(f"/learn {BUG}"))
        self.assertIn("needs Apple's ROM", self.batch("/learn"))
        self.assertIn("without --rom or --machine",
                      self.refused("/learn 1", options=["--machine", "bare"]))

    def test_halt_does_not_keep_basic_from_starting(self):
        self.assertEqual(places(self.batch("/learn 10", "]A=6", options=["--halt"])), [1, 2])


class GettingAbout(Scratch):
    def test_looking_is_not_a_miss(self):
        output = self.batch("/learn 2", "/regs", "/regs", "/help", "300.30F", "", "/print 1",
                            "/explain", "/break 400", "; a comment", "/learn", "/step")
        self.assertNotIn("Not yet", output)
        self.assertEqual(places(output), [1, 2, 3])

    def test_any_spelling_of_a_line_will_do(self):
        self.assertEqual(places(self.batch("/learn 1", " 0300 ", "= #31", "300.30f", "=$5c")),
                         [1, 2, 3, 4, 5])
        self.assertEqual(places(self.batch("/learn 2", "/REG", "/s", "/s", "", "")), [1, 2, 3, 4])

    def test_zeros_after_a_decimal_point_count(self):
        self.write("a.lesson", "title: T\nstep:\ntask: a\nreply: 1.5\n"
                               "step:\ntask: b\ntyped: ]?1.5\nanswer: ]?1.5\n")
        self.assertEqual(places(self.batch("/learn a.lesson", "=1.05", "=01.5", "]?1.05")),
                         [1, 1, 2, 2])

    def test_a_right_reply_needs_no_equals_sign(self):
        self.assertEqual(places(self.batch("/learn 1", "300", "30", "31")), [1, 2, 3])

    def test_going_too_far_and_back(self):
        output = self.batch("/learn 2", "/regs", "/step", "/step 4", "/back")
        self.assertIn("Not yet. That was too far", output)
        self.assertEqual(places(output), [1, 2, 3, 3, 4])

    def test_running_ahead_during_a_question_does_no_harm(self):
        output = self.batch("/learn 3", "/step", "/step 4", "=20", "/assert PC==304 && A==20")
        self.assertEqual(places(output), [1, 2, 3])

    def test_help_leaves_the_place_alone(self):
        output = self.batch("/learn 1", "hint", "/learn answer", "task", "/learn next", "300")
        self.assertIn("Hint: Type just the three digits", output)
        self.assertIn("Type:  300\n", output)
        self.assertEqual(places(output), [1, 1, 1, 1, 1, 2])

    def test_a_second_miss_gives_more(self):
        output = self.batch("/learn " + self.write("a.lesson", OWN), "301:6", "301:7")
        self.assertRegex(output, r"not 5\.\n\[1/3.*\nNot yet\. It is not 5\.\nHint: Use.*\nStuck")

    def test_stop(self):
        self.assertEqual(places(self.batch("/learn 1", "stop", "300")), [1])
        self.assertIn("no lesson is under way", self.refused("/learn hint"))

    def test_wrong_arguments(self):
        for argument in ("0", "15", "9" * 30):
            self.assertIn("the lessons are 1 to 14", self.refused("/learn " + argument))
        self.assertIn("number or file, or one of", self.refused("/learn loops"))
        self.assertIn("cannot read none.lesson", self.refused("/learn none.lesson"))
        self.assertIn("no lesson has put", self.refused("/learn restore"))

    def test_the_users_machine_comes_back(self):
        output = self.batch("]10 PRINT 77*3", "300:12", "/break 1234", "/learn 1", "300",
                            "/assert [300]==2A", "/learn 4", "/learn restore", "/assert [300]==12",
                            "/breaks", "]RUN", "/back 5")
        self.assertIn("/learn restore brings back", output)
        self.assertRegex(output, r"(?s)\$1234.*\n231\n")

    def test_work_between_lessons_is_kept_too(self):
        self.batch("900:1", "/learn 1", "stop", "900:2", "/learn 2",
                   "/learn restore", "/assert [900]==2", "/learn restore", "/assert [900]==1",
                   "/learn restore", "/assert [900]==2")

    def test_a_disk_is_put_aside_unbooted(self):
        self.write("blank.dsk", bytes(143360))
        output = self.batch("/disk blank.dsk", "/learn 10", "]A=6", "/learn restore", "/disk")
        self.assertEqual(places(output), [1, 2])
        self.assertIn("Drive 1: blank.dsk", output)

    def test_verify_leaves_the_machine_alone(self):
        self.batch("300:12", "/learn verify 1", "/assert [300]==12")


class Progress(Scratch):
    def test_it_is_remembered(self):
        self.batch("/learn 1", *["skip"] * 9, "/learn next", "/regs", "/step")
        self.assertEqual(self.read(PROGRESS),
                         b"a2mon progress 1\ndone 0 01-monitor\nopen 3 02-registers\n")
        self.assertRegex(self.batch("/learn"), r"1  The Monitor.* done\n.* at step 3 of 11\n")
        self.assertEqual(places(self.batch("/learn next", "/assert PC==302 && A==5")), [3])

    def test_a_lesson_is_taken_up_or_started_over(self):
        self.batch("/learn 1", "300", "/learn 2")
        self.assertEqual(places(self.batch("/learn 1", "/learn 1")), [2, 1])

    def test_a_lesson_stays_done(self):
        self.batch("/learn 1", *["skip"] * 9, "/learn 1")
        self.assertRegex(self.batch("/learn"), r"1  The Monitor.* done\n")

    def test_damage_is_passed_over(self):
        self.write(PROGRESS, "a2mon progress 1\nwhat\nopen 999 01-monitor\ndone 0 04-loops\n")
        self.assertRegex(self.batch("/learn"), r"4  Branches.* done\n")
        self.write(PROGRESS, "open 999 01-monitor\n")
        self.assertEqual(places(self.batch("/learn next")), [1])

    def test_a_later_version_is_left_alone(self):
        self.write(PROGRESS, "a2mon progress 2\nnew things\n")
        self.assertIn("from a later a2mon", self.a2mon(script=["/learn 1", "300"]).stderr)
        self.assertEqual(self.read(PROGRESS), b"a2mon progress 2\nnew things\n")

    def test_lessons_work_when_it_cannot_be_saved(self):
        for options in (["--restricted"], []):
            done = self.a2mon(*options, script=["/learn 1", "300", "stop", "/learn next"])
            self.assertEqual(done.stderr.count("Progress is kept only until you quit"), 1)
            self.assertEqual(places(done.stdout), [1, 2, 2])
            self.assertFalse((self.folder / ".local").is_dir())
            self.write(".local", "a file in the folder's way")


class Teachers(Scratch):
    ANSWERS = ("301:5", "", "=11")

    def test_a_file(self):
        output = self.batch("/learn " + self.write("my own.lesson", OWN), *self.ANSWERS)
        self.assertRegex(output, r"Only reading.\n\[2/3\] Press Return")
        self.assertIn("The lesson is done", output)

    def test_text_that_looks_like_something_else(self):
        text = "#$05 is five.\nbyte: eight bits.\n"
        self.write("a.lesson", OWN.replace("Some words.\n", "# A comment\n" + text))
        self.assertIn("stop.\n" + text, self.batch("/learn a.lesson"))

    def test_the_folder(self):
        self.write(".local/share/a2mon/lessons/b.lesson", OWN)
        self.write(".local/share/a2mon/lessons/c.lesson", "title: Bad\nchek: 1\n")
        self.write(".local/share/a2mon/lessons/notes.txt", "")
        done = self.a2mon(script=["/learn 15", *self.ANSWERS, "/learn"])
        self.assertRegex(done.stdout, r"15  Mine +done\n")
        self.assertRegex(done.stderr, r"\A 16  .*c\.lesson:2: chek: is not a keyword.*\n\Z")

    def test_files_as_people_save_them(self):
        expected = self.batch("/learn " + self.write("a.lesson", OWN), *self.ANSWERS)
        for content in (OWN.replace("\n", " \r\n").encode("utf-16"), OWN.replace("\n", "\r"),
                        "\ufeff# A comment\n" + OWN.replace("\n", "\n\n\t").rstrip(),
                        OWN.replace("check: ", "CHECK :").replace("step:\n", "Step: ", 1)):
            self.assertEqual(self.batch("/learn " + self.write("a.lesson", content), *self.ANSWERS),
                             expected)

    def test_faults_name_the_line(self):
        for old, new, message in [
                ("title: Mine", "", "a.lesson is not a lesson: it has no title:"),
                ("setup: 300:11", "needs: tea", ":2: a lesson can need"),
                ("setup: 300:11", "hint: early", ":2: hint: needs a step:"),
                ("setup: 300:11", "setup: /nonesuch", ":2: there is no /nonesuch"),
                ("setup: 300:11", "setup: /learn 1", ":2: a lesson cannot use /learn"),
                ("Some words.", "title: Two", ":4: title: belongs before"),
                ("Some words.", "task: Two", ":5: a second task:"),
                ("Some words.", "x" * 501, ":4: the line is longer"),
                ("check: [301]==5", "check:", ":6: check: has nothing after it"),
                ("check: [301]==5", "check: [301]=5", ":6: = is not an operator"),
                ("check: [301]==5", "typed: 301:5", ":7: else: belongs right after"),
                ("answer: 301:5", "", ":3: step 1 has no answer:"),
                ("reply: 11", "", ":13: step 3 needs a check:")]:
            self.write("a.lesson", OWN.replace(old, new))
            self.assertIn(message, self.refused("/learn a.lesson", "301:5"))
        self.write("a.lesson", OWN.replace("words", "w\xf6rds").encode("cp1252"))
        self.assertIn(":4: this line is not UTF-8", self.refused("/learn a.lesson"))

    def test_verify_finds_mistakes(self):
        for old, new, message in [
                ("answer: 301:5", "answer: 301:4", ":9: the check on line 6 is not met"),
                ("wrong: 301:6", "wrong: 301:5", ":10: this line passes"),
                ("wrong: 301:6", "wrong: /regs", ":10: this line earns no hint"),
                ("answer: 301:5", "answer: 302:1\nanswer: 301:5", ":9: this line is on the way")]:
            self.write("a.lesson", OWN.replace(old, new))
            self.assertIn(message, self.refused("/learn verify a.lesson"))


class Fairness(Scratch):
    def taking(self, lesson, step, *lines):
        done = self.a2mon("--line", script=[f"/learn {lesson}", *["skip"] * (step - 1), *lines])
        return done.stdout.split("*skip")[-1]

    def test_no_wrong_answer_is_advised(self):
        for lesson, step, line in ((3, 2, "6"), (2, 4, "8"), (3, 5, "323"), (7, 2, "348")):
            self.assertNotIn("That looked at memory", self.taking(lesson, step, line))
            self.a2mon(script=[f"/learn {lesson}"] * 2)
        self.assertNotIn("That looked at memory", self.taking(7, 2, "340"))

    def test_a_whole_address_is_not_a_byte(self):
        output = self.taking(3, 8, "6:0323", "6")
        self.assertIn("Not yet. A byte has two digits", output)
        self.assertNotIn("Right", output)

    def test_the_proof_is_shown(self):
        self.assertIn("0348- 64\nRight.", self.taking(7, 9, "/delete", "300G"))

    def test_show_is_still_text_in_an_older_lesson(self):
        self.write("a.lesson", "title: T\nstep:\nshow: this\nshop: that\n")
        self.assertIn("show: this\nshop: that\n", self.batch("/learn a.lesson"))

    def test_a_lessons_labels_do_not_reach_the_next(self):
        self.assertNotIn("loop:", self.batch("/learn 13", "skip", "/learn 2", "/list 300.305")
                         .split("Lesson 2")[1])

    def test_line_mode_holds_back_the_effect_before_a_question(self):
        self.assertRegex(self.taking(3, 1, "/step"), r"(?m)^0302- +A5 06 +LDA +\$06$")

    def test_the_last_lesson_can_be_taken_twice_beside_the_users_labels(self):
        self.batch("/label loop 1234", "/label done 2345", "/learn verify 13", "/learn verify 13")
