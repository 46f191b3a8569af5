"""/source, which runs a script from the prompt."""
from support import Scratch


class SourceCommand(Scratch):
    def test_files_run_in_order_within_each_other(self):
        self.write("outer one", "300:1\r\n/source inner\r\n300.301\r\n")
        self.write("inner", "; a comment\n301:2")
        self.assertEqual(self.batch("/source outer one", "1+2"), "0300- 01 02\n=03\n")

    def test_a_failure_names_its_line_and_ends_the_file(self):
        self.write("outer", "/source inner\n1+2\n")
        self.write("inner", "\n/nonsense\n")
        done = self.a2mon("--batch", script=["/source outer"])
        self.assertIn("stdin:1: outer:1: inner:2: there is no /nonsense", done.stderr)
        self.assertEqual(done.returncode, 1)
        self.assertNotIn("=03", done.stdout)

    def test_a_file_that_names_itself_comes_to_an_end(self):
        self.write("loop", "/source loop\n")
        self.assertIn("loop:1: /source goes at most 16 files deep", self.refused("/source loop"))

    def test_restricted_reads_no_other_file(self):
        self.write("script", "1+2\n")
        self.assertIn("restricted", self.refused("/source script", options=["--restricted"]))
