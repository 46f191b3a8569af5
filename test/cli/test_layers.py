"""The shape of the source: includes point one way, circles are small, and so are folders."""
import re
import unittest
from collections import Counter
from pathlib import Path

from support import A2MON, TOP, Scratch

LAYERS = ("base isa machine basic video formats symbols debug explain session storage commands"
          " lessons ui dap tools").split()
SOURCE = TOP / "src"
LARGEST_CIRCLE = 8
FULLEST_FOLDER = 50


def reached(needs, start):
    seen = set()
    todo = [start]
    while todo:
        new = needs[todo.pop()] - seen
        seen |= new
        todo += new
    return seen


class Layers(unittest.TestCase):
    def test_no_file_includes_one_above_it(self):
        upwards = [
            f"{path.name}: {folder}" for path in SOURCE.glob("*/**/*.[ch]")
            for folder in re.findall(r'#include "(\w+)/', path.read_text())
            if LAYERS.index(folder) > LAYERS.index(path.relative_to(SOURCE).parts[0])]
        self.assertEqual(upwards, [])

    def test_no_folder_is_crowded(self):
        files = Counter(path.parent for path in SOURCE.rglob("*.[ch]"))
        self.assertEqual([folder for folder, count in files.items() if count > FULLEST_FOLDER], [])

    def test_the_architecture_page_names_every_folder(self):
        page = (TOP / "doc/architecture.md").read_text()
        folders = {path.parent.name for path in SOURCE.glob("*/**/*.c")}
        self.assertEqual([name for name in folders if f"`{name}`" not in page], [])


class Circles(Scratch):
    def test_few_object_files_need_each_other(self):
        built = Path(A2MON).parent / "src"
        objects = [built / path.relative_to(SOURCE).with_suffix(".o")
                   for path in SOURCE.rglob("*.c")]
        objects = [path for path in objects if path.exists()]
        if not objects:
            self.skipTest("there are no object files beside the program")
        home, uses = {}, {str(path): set() for path in objects}
        for line in self.tool("nm", "-A", "-P", "-g", *objects).splitlines():
            path, _, rest = line.rpartition(": ")
            name, kind = rest.split()[:2]
            if kind == "U":
                uses[path].add(name)
            else:
                home[name] = path
        needs = {path: {home[name] for name in names if name in home}
                 for path, names in uses.items()}
        reach = {path: reached(needs, path) for path in needs}
        circles = [sorted(Path(other).stem for other in reach[path] if path in reach[other])
                   for path in needs]
        largest = max(circles, key=len)
        self.assertLessEqual(len(largest), LARGEST_CIRCLE, largest)
