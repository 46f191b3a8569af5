"""The docs' transcripts.

A block fenced as ```a2mon is a session as `a2mon --line` shows it, without the greeting:

    *LINE or !LINE      is typed
    $ COMMAND           runs in sh, in a folder that starts as a copy of doc/examples; if
                        typed lines follow, it is the a2mon that takes them
    ...                 is any lines, or inside a line any text, but never an error
    anything else       is output; blank lines and blanks at the ends of lines do not count

Each block starts a new machine, unless it is fenced as ```a2mon continued.
"""
import functools
import re
import shutil
import subprocess

from support import A2MON, PATIENCE, TOP, Scratch, environment

EXAMPLES = TOP / "doc" / "examples"
PAGES = sorted([*TOP.glob("*.md"), *TOP.glob("doc/**/*.md")])
BLOCK = re.compile(r"^( *)```a2mon( continued)?\n(.*?)^\1```", re.M | re.S)
OUTSIDE_TOOLS = re.compile(r"\b(?:ca65|ld65|cl65|make)\b")


def runs_of(page):
    """Each run of a program: its line in the page, its command or None, and its transcript."""
    text, runs = page.read_text(), []
    for block in BLOCK.finditer(text):
        first = text.count("\n", 0, block.start()) + 2
        is_open = bool(block[2])
        for number, line in enumerate(block[3].splitlines(), first):
            line = line[len(block[1]):]
            if line.startswith("$ "):
                runs.append((number, line[2:], []))
            elif is_open:
                runs[-1][2].append(line)
            else:
                runs.append((number, None, [line]))
            is_open = True
    return runs


def tidy(lines):
    return [line.rstrip() for line in lines if line.strip()]


def matches(expected, got):
    pattern = "".join("(?:.*\n)*?" if line == "..." else
                      ".*".join(map(re.escape, line.split("..."))) + "\n" for line in expected)
    return re.fullmatch(pattern, "".join(line + "\n" for line in got))


class Page(Scratch):
    """The transcripts of one page, in order."""
    page = None

    def id(self):
        return f"test_docs: {self.page.relative_to(TOP)}"

    __str__ = id

    def shell(self, command, typed, folder, errors=subprocess.STDOUT):
        settings = environment(self.folder, TERM="dumb", COLUMNS="500", LANG="C.UTF-8",
                               EDITOR="true")
        settings["PATH"] = f"{self.folder / 'bin'}:{settings['PATH']}"
        return subprocess.run(["sh", "-c", command], input="".join(f"{line}\n" for line in typed),
                              cwd=folder, env=settings, stdout=subprocess.PIPE, stderr=errors,
                              timeout=PATIENCE, encoding="utf-8", errors="replace")

    @functools.cached_property
    def greeting(self):
        return self.shell("a2mon --line", [], self.folder).stdout.split("\n*")[0] + "\n"

    def hidden_errors(self, command, typed, expected):
        """Runs it in a copy of the folder, to tell errors from output."""
        copy = shutil.copytree(self.folder / "work", self.folder / "copy", symlinks=True)
        errors = self.shell(command, typed, copy, subprocess.PIPE).stderr
        shutil.rmtree(copy)
        shown = [line for line in expected if line != "..."]
        return [error for error in tidy(errors.splitlines())
                if not any(matches([line], [error]) for line in shown)]

    def check(self, number, command, transcript):
        expected = tidy(transcript)
        is_session = command is None or (command.startswith("a2mon") and
                                         not re.search(r" (-b|--batch)\b", command) and
                                         any(line[0] in "*!" for line in expected))
        typed = [line[1:] for line in transcript if is_session and line.startswith(("*", "!"))]
        if is_session:
            command = "a2mon --line --speed max" + (command or "a2mon")[len("a2mon"):]
        where = f"{self.page.relative_to(TOP)}:{number}"
        if "..." in expected:
            self.assertEqual(self.hidden_errors(command, typed, expected), [], where)
        done = self.shell(command, typed, self.folder / "work")
        got = tidy(done.stdout.replace(self.greeting, "", 1).splitlines())
        if is_session and got and got[-1] in "*!":
            got.pop()
        if not matches(expected, got):
            wrong = next((line for count, line in enumerate(expected, 1)
                          if not matches([*expected[:count], "..."], got)), "(its end)")
            self.fail(f"{where}: the page has\n{wrong}\nbut the run gave\n" + "\n".join(got))
        self.assertEqual(done.returncode, 0, where)

    def check_page(self):
        shutil.copytree(EXAMPLES, self.folder / "work", copy_function=shutil.copyfile).chmod(0o700)
        (self.folder / "work" / "doc").symlink_to(TOP / "doc")
        (self.folder / "bin").mkdir()
        (self.folder / "bin" / "a2mon").symlink_to(A2MON)
        for number, command, transcript in runs_of(self.page):
            self.require(*OUTSIDE_TOOLS.findall(command or ""))
            self.check(number, command, transcript)


# A class for each page, so that they run side by side.
globals().update({f"Page{number}": type("Page", (Page,), {"page": page, "runTest": Page.check_page})
                  for number, page in enumerate(PAGES) if runs_of(page)})


class Examples(Scratch):
    def test_each_example_program_is_in_a_transcript(self):
        shown = " ".join(block[3] for page in PAGES for block in BLOCK.finditer(page.read_text()))
        for path in EXAMPLES.iterdir():
            if path.suffix in (".s", ".bas", ".hex", ".mon"):
                self.assertIn(path.name, shown)
