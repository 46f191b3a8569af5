"""What the tests of loading share: the forms that a file may take, and a check of refusals."""
import struct

from support import Scratch


def apple_single(data: bytes, kind: int = 6, auxiliary: int = 0x300) -> bytes:
    return (struct.pack(">II16xH6I", 0x51600, 0x20000, 2, 1, 58, len(data), 11, 50, 8)
            + struct.pack(">HHI", 0xC3, kind, auxiliary) + data)


def as_people_have_it(text: str) -> dict[str, str | bytes]:
    """Other files that mean the same, by name."""
    high = bytes(byte | 0x80 for byte in text.replace("\n", "\r").encode())
    fancy = "".join(part + "“”"[i % 2] for i, part in enumerate(text.split('"')))[:-1]
    return {
        "cr": text.replace("\n", "\r"), "crlf": text.replace("\n", "\r\n"),
        "no last line end": text.rstrip("\n"), "bom": text.encode("utf-8-sig"),
        "utf-16": text.encode("utf-16"), "utf-16be": text.encode("utf-16-be"),
        "high bit": high, "high bit with lf": high.replace(b"\x8D", b"\n"),
        "high bit with high lf": high.replace(b"\x8D", b"\x8A"), "sector": high.ljust(512, b"\0"),
        "lower case": text.lower(), "tabs": text.replace(" ", "\t"),
        "empty lines": "\n \n" + text.replace("\n", "\n\n") + "\f\n",
        "margins": "".join(f"  {line}  \n" for line in text.splitlines()),
        "title": "Listing 2: a demo – © 1978\n=========\n\n" + text,
        "title like an address": "ACE: a game\n2026-12-18\n3D PLOT\n" + text,
        "ctrl-z": text + "\x1A", "quotes": fancy, "slashed zero": text.replace("0", "Ø"),
        "windows-1252": fancy.replace("0", "Ø").encode("cp1252"),
        "colours": "".join(f"\x1B[1;32m{line}\x1B[0m\n" for line in text.splitlines()),
        "no-break space": text.replace(" ", "\xA0"),
    }


class Loading(Scratch):
    def assert_untouched(self, name: str, *words: str) -> None:
        """Line mode goes on after an error, so it can show that nothing was stored."""
        done = self.a2mon("--line", script=["/crc 0.BFFF", f"/load {name}", "/crc 0.BFFF"])
        sums = [line for line in done.stdout.splitlines() if len(line) == 8 and line.isalnum()]
        self.assertEqual(sums, sums[:1] * 2, done.stdout)
        message = self.refused(f"/load {name}")
        for word in words:
            self.assertIn(word, message)
