"""Reads the built-in lessons, apart from a2mon's own parser, so that tests can play them."""
import re

from support import TOP

FILES = sorted((TOP / "doc" / "lessons").glob("*.lesson"))


class Step(dict):
    """Each keyword's lines; the text is under "text"."""

    def __missing__(self, keyword):
        return []

    @property
    def right(self):
        return ["=" + self["reply"][0]] if self["reply"] else self["answer"] or [""]


def steps_of(path):
    sections = [Step()]
    for line in path.read_text().splitlines():
        keyword, text = re.fullmatch(r"(?:([a-z]+): ?)?(.*)", line).groups()
        if keyword in ("step", "end"):
            sections.append(Step())
        elif keyword or text:
            sections[-1].setdefault(keyword or "text", []).append(text)
    return sections[1:-1]
