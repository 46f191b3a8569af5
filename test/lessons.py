"""Reads the built-in lessons, apart from a2mon's own parser, so that tests can play them."""
import re
from pathlib import Path

from support import TOP

FILES = sorted((TOP / "doc" / "lessons").glob("*.lesson"))


class Step(dict[str, list[str]]):
    """Each keyword's lines; the text is under "text"."""

    def __missing__(self, keyword: str) -> list[str]:
        return []

    @property
    def right(self) -> list[str]:
        return ["=" + self["reply"][0]] if self["reply"] else self["answer"] or [""]


def steps_of(path: Path) -> list[Step]:
    sections = [Step()]
    for line in path.read_text().splitlines():
        keyword, text = re.findall(r"(?:([a-z]+): ?)?(.*)", line)[0]
        if keyword in ("step", "end"):
            sections.append(Step())
        elif keyword or text:
            sections[-1].setdefault(keyword or "text", []).append(text)
    return sections[1:-1]
