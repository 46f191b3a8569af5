"""The source's includes point one way."""
import re
import unittest

from support import TOP

LAYERS = ("base isa machine basic video formats symbols debug explain session storage commands"
          " lessons ui dap tools").split()


class Layers(unittest.TestCase):
    def test_no_file_includes_one_above_it(self):
        source = TOP / "src"
        upwards = [
            f"{path.name}: {folder}" for path in source.glob("*/**/*.[ch]")
            for folder in re.findall(r'#include "(\w+)/', path.read_text())
            if LAYERS.index(folder) > LAYERS.index(path.relative_to(source).parts[0])]
        self.assertEqual(upwards, [])
