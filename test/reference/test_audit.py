"""Zellyn Hunter's a2audit, the usual test of an Apple II emulator."""
from support import PLUS_ROM, REFERENCE, Scratch, needs, rom


@needs("audit.dsk", PLUS_ROM, "DISK2.rom")
class Audit(Scratch):
    def test_it_boots_and_passes(self):
        disk = self.write("audit.dsk", (REFERENCE / "audit.dsk").read_bytes())
        done = self.a2mon("--batch", disk, script=["/screen"])
        self.assertRegex(done.stdout, r"(?s)APPLE II PLUS.*LANGUAGE CARD TESTS SUCCEEDED.*PRESS")
        self.assertEqual(done.stderr, "")
        self.assertEqual(done.stdout, self.batch(
            "/screen", options=[*rom(PLUS_ROM), *rom("DISK2.rom@C600"), disk]))
