"""What /explain leaves alone."""
from support import Scratch


class Explain(Scratch):
    def test_no_switch_is_flipped(self):
        looks = [line for low in range(256) for line in
                 [f"300:EE {low:X} C0", "/explain 300", "/explain cycles 300"]]
        state = ["/switches", "/regs", "/crc D000.FFFF"]
        output = self.batch(*looks, *state)
        self.assertTrue(output.endswith(self.batch(*state)))
        self.assertLessEqual(max(map(len, output.splitlines())), 80)
