"""The loop: /edit, /go, /reload, labels at the ! prompt, and /save source."""
from support import Scratch, noise

# Notes its arguments and what it was given, and puts the next of new1, new2... in its place.
EDITOR = """#!/bin/sh
echo "$@" >>calls
for file; do :; done
count=$(($(wc -l <calls)))
cp "$file" "seen$count"
[ ! -f "new$count" ] || cp "new$count" "$file"
"""
COUNT = "start: ldx #3\nloop: dex\n bne loop\nlast: lda #{}\n rts\n"


class Editing(Scratch):
    def edit(self, texts, *script, options=()):
        """Goes on past errors, as a person would."""
        self.require("ca65")
        self.write("editor", EDITOR)
        for number, text in enumerate(texts, 1):
            if text:
                self.write(f"new{number}", text)
        done = self.a2mon("--line", *options, script=script, variables={"EDITOR": "sh editor"})
        self.assertNotIn("assertion", done.stderr.lower())
        return done.stdout + done.stderr

    def calls(self):
        return self.read("calls").decode().splitlines()

    def test_the_first_program_runs_and_is_there_next_time(self):
        self.assertIn("HELLO, WORLD", self.edit([], "/edit", "/go"))
        self.write("program.s", COUNT.format(9))
        output = self.edit([], "/edit", "/go", "/print A")
        self.assertIn("go on with program.s", output)
        self.assertIn("$09", output)

    def test_each_starter_runs(self):
        self.assertIn("5 SQUARED IS 25", self.edit([], "/edit a.c", "/go"))
        self.assertIn("5 SQUARED IS 25", self.edit([], "/edit a.bas", "/go"))
        self.assertIn("$37", self.edit([], "/edit a", "/go", "/print A",
                                       options=["--machine", "bare"]))

    def test_it_goes_to_the_line_in_view_and_keeps_breakpoints(self):
        self.write("p.s", COUNT.format(1))
        output = self.edit([" nop\n" + COUNT.format(2)], "/load p.s@900", "/break last", "/go",
                           "/edit", "/go", "/print PC")
        self.assertEqual(self.calls(), ["+4 p.s"])
        self.assertIn("$0906", output.split("/print")[1])

    def leave_at_a_breakpoint(self):
        self.require("ca65")
        self.write("p.s", COUNT.format(1) + "gone: nop\n")
        self.batch("/load p.s@900", "/label mine 5", "/break last", "/go", "/snapshot save s.a2s")

    def test_the_loop_goes_on_after_a_snapshot(self):
        self.leave_at_a_breakpoint()
        output = self.edit([" nop\n" + COUNT.format(2)], "/edit", "/go", "/print PC+mine",
                           "/print gone", options=["s.a2s"])
        self.assertEqual(self.calls(), ["+4 p.s"])
        self.assertIn("has moved with last", output)
        self.assertIn("$090B", output)
        self.assertNotIn("$0908", output.split("/print gone")[1])

    def test_a_snapshot_brings_lines_and_a_start_but_builds_nothing(self):
        self.leave_at_a_breakpoint()
        script = ["/snapshot save t.a2s", "/snapshot load t.a2s", "/go", "/assert PC==last",
                  "/list source"]
        done = self.a2mon("-b", "s.a2s", script=script, variables={"PATH": "/nonexistent"})
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertIn("last: lda #1", done.stdout)

    def test_a_snapshot_opens_no_way_to_a_file(self):
        self.leave_at_a_breakpoint()
        script = ["/go", "/assert PC==last", "/list source", "/reload"]
        done = self.a2mon("--line", "--restricted", "s.a2s", script=script)
        self.assertNotIn("lda #1", done.stdout)
        self.assertIn("nothing has been loaded", done.stderr)
        (self.folder / "p.s").unlink()
        self.edit([], "/edit", options=["s.a2s"])
        self.assertEqual(self.calls(), ["program.s"])

    def test_a_snapshot_of_a_binary_and_its_debug_file(self):
        self.assemble(COUNT.format(1))
        self.batch("/load program.bin@800", "/break last", "/snapshot save s.a2s")
        self.assertIn("last: lda #1", self.batch("/go", "/list source", options=["s.a2s"]))
        self.assemble(" nop\n" + COUNT.format(1))
        self.batch("/assert last==805", "/reload", "/go", "/assert PC==806", options=["s.a2s"])

    def test_a_snapshot_of_c(self):
        self.require("cc65")
        self.write("a.c", "int n = 4;\nint main(void)\n{\n    n += 2;\n    return 0;\n}\n")
        self.batch("/load a.c", "/break a.c:5 if n==6", "/go", "/snapshot save s.a2s")
        said = self.batch("/continue", "/go", "/assert n==6", options=["s.a2s"])
        self.assertIn("Breakpoint 1", said)

    def test_breakpoints_follow_names_from_another_file(self):
        self.require("ca65")
        self.write("p.s", COUNT.format(1))
        self.write("q.s", " nop\n" + COUNT.format(1))
        self.batch("/load p.s", "/break last", "/load q.s", "/go", "/assert PC==6006")

    def test_after_an_error_it_goes_to_that_line(self):
        self.write("p.s", COUNT.format(1))
        output = self.edit([COUNT.format(300), COUNT.format(5)], "/edit p.s", "/go", "/edit", "/go",
                           "/print A")
        self.assertEqual(self.calls(), ["p.s", "+4 p.s"])
        self.assertIn("p.s has not been loaded", output)
        self.assertIn("$05", output)

    def test_an_old_build_is_not_run_in_silence(self):
        self.write("p.s", COUNT.format(1))
        self.assertIn("runs what was loaded before",
                      self.edit(["oops 1\n"], "/edit", "/go", options=["p.s"]))

    def test_an_included_file(self):
        self.write("p.s", '.include "part.s"\n rts\n')
        self.write("part.s", " nop\n lda #\n")
        output = self.edit([" lda #6\n"], "/load p.s", "/edit", "/go", "/print A")
        self.assertEqual(self.calls(), ["+2 part.s"])
        self.assertIn("$06", output)

    def test_a_shorter_build_ends_in_brk(self):
        self.write("p.s", "lda #1\nlda #2\nlda #3\n")
        self.assertIn("6002- 00", self.edit(["lda #1\n"], "/edit", "6002", options=["p.s"]))

    def test_basic_in_memory_touches_no_file_and_an_error_loses_nothing(self):
        wrong = "10 PRINT 6*7\n99999 END\n"
        output = self.edit([wrong, "10 PRINT 6*8\n"], "]10 PRINT 1", "/edit", "/edit", "/go")
        self.assertEqual(self.read("seen1"), b"10 PRINT 1\n")
        self.assertEqual(self.read("seen2"), wrong.encode())
        self.assertRegex(self.calls()[1], r"^\+2 /")
        self.assertIn("48", output)
        self.assertEqual(list(self.folder.glob("*.bas")), [])

    def test_lines_typed_after_a_failed_edit_join_its_text(self):
        wrong = "10 PRINT 1\n70000 PRINT 2"
        self.edit([wrong, None], "]10 PRINT 1", "/edit", "]5 HOME", "]30 END", "/edit", "/edit")
        self.assertEqual(self.read("seen2").decode(), wrong + "\n5 HOME\n30 END\n")
        self.assertEqual(self.read("seen3"), self.read("seen2"))

    def test_a_failed_edit_gives_way_to_another_program(self):
        self.write("p.bas", "10 PRINT 1\n20 END\n")
        self.write("p.s", " rts\n")
        for line, seen in (("/load p.bas", self.read("p.bas")), ("/load p.s", b" rts\n"),
                           ("]10 END", b"10 END\n")):
            with self.subTest(line):
                self.write("calls", "")
                self.edit(["10 PRINT 1\n70000 END\n"], "]10 PRINT 1", "/edit", line, "/edit")
                self.assertEqual(self.read("seen2"), seen)

    def test_what_a_failing_editor_saved_is_kept(self):
        self.write("editor", EDITOR + '[ "$count" != 1 ]\n')
        self.write("new1", "10 PRINT 6*7\n")
        done = self.a2mon("--line", script=["]10 PRINT 1", "/edit", "/edit", "/go"],
                          variables={"EDITOR": "sh editor"})
        self.assertIn("/edit goes back to your text", done.stderr)
        self.assertIn("42", done.stdout)

    def test_basic_in_a_file(self):
        self.write("p.bas", "10 A=1\n20 PRINT A\n")
        output = self.edit(["10 PRINT 77\n"], "/break line 20", "/go", "/edit", "/go",
                           "]20 END", "/edit", options=["p.bas"])
        self.assertEqual(self.calls()[0], "+2 p.bas")
        self.assertIn("77", output)
        self.assertEqual(self.read("seen2"), b"10 PRINT 77\n20 END\n")

    def test_an_editor_that_fails(self):
        for editor, words in (("false", "nothing was loaded"), ("no-such-editor", "not found")):
            done = self.a2mon("--batch", script=["/edit"], variables={"VISUAL": editor})
            self.assertIn(words, done.stderr)


class Go(Scratch):
    def test_a_binary_and_basic(self):
        self.write("p.bin", b"\xA9\x05\x60")
        self.write("p.bas", "10 PRINT 11\n20 PRINT 22\n")
        output = self.batch("/load p.bas", "/load p.bin@300", "/go", "/assert A==5", "/load p.bas",
                            "/break line 20", "/go", "/delete", "/go")
        self.assertEqual((output.count("11\n"), output.count("\n22\n")), (2, 1))

    def test_a_step_after_a_build_is_the_programs_first(self):
        self.require("ca65")
        self.write("p.s", COUNT.format(1))
        self.batch("/step", "/assert PC==6002 && X==3", "/step", "/assert X==2", options=["p.s"])
        self.batch("/set PC=last", "/step", "/assert PC==6007", options=["p.s"])

    def test_nothing_to_run(self):
        self.assertIn("nothing has been loaded", self.refused("/go"))

    def test_g_is_still_graphics(self):
        self.assertEqual(self.batch("/g"), self.batch("/graphics"))


class Labels(Scratch):
    def test_forward_and_back(self):
        self.batch("!", "300:ldx #0", "loop: lda msg,x", "beq done", "sta (ptr),y", "lda #>msg",
                   "lda ptr", "self: bne self", "jmp loop", "done:", "rts", 'msg: .byte "H",C9',
                   "ptr = 6", "", "/save o.bin 300.315")
        self.assertEqual(self.read("o.bin").hex(" "), "a2 00 bd 14 03 f0 0c 91 06 a9 03 ad 06 00 "
                                                      "d0 fe 4c 02 03 60 48 c9")

    def test_a_name_in_rom_can_be_a_label(self):
        self.batch("!", "300:jmp home", "bne home", "home: rts", "",
                   "/assert word(301)==305 && [304]==0")

    def test_a_symbol_or_hex_is_the_address(self):
        self.batch("/label here 320", "!", "here: nop", "bad: inx", "",
                   "/assert [320]==EA && [BAD]==E8")

    def test_one_still_undefined_is_reported_on_leaving(self):
        for leaving in ("", "$FF69G", "/go"):
            message = self.refused("!", "300:bne done", leaving)
            self.assertIn("stdin:3: done (used at $0300) is not defined", message)
        self.batch("!", "300:bne done", "300:nop", "")

    def test_go_knows_when_the_load_has_been_undone(self):
        self.require("ca65")
        load = f"/load {self.write('p.s', ' lda #7 ')}"
        self.assertIn("before the program was loaded", self.refused(load, "/reverse", "/go"))
        self.batch(load, "/reverse", "/continue", "/go", "/assert A==7")

    def test_and_at_the_end_of_a_script(self):
        self.assertIn("COUTT (used at $0300) is not defined", self.refused("!", "300:jsr COUTT"))

    def test_data_may_name_a_later_label_too(self):
        self.batch("!", "300:.word wait, done+1", ".byte 7, >done, <done", "wait: nop", "done: rts",
                   "", "/assert word(300)==307 && word(302)==309 && word(305)==803")
        self.assertIn("at $0300, done: $301 does not fit",
                      self.refused("!", "300:.byte done", "done: rts"))

    def test_a_label_too_far_for_its_branch(self):
        self.assertIn("at $0300, bne far: $0400 is out of range",
                      self.refused("!", "300:bne far", "400:", "far: rts"))

    def test_the_hash_comes_first(self):
        self.assertIn("write #$20", self.refused("!", "LDA $#20"))

    def test_go_starts_where_the_program_does_after_a_mend(self):
        self.batch("!", "300:lda #1", "ldx #2", "rts", "", "!", "302:ldx #3", "", "/go",
                   "/assert A==1 && X==3")


class SavingSource(Scratch):
    def test_it_has_labels(self):
        self.batch("!", "300:ldx #0", "loop: lda msg,x", "beq 30D", "jsr COUT", "inx", "bne loop",
                   "rts", 'msg: .byte "HELLO",0', "", "/save source p.s")
        self.assertEqual(self.read("p.s").decode().split()[7:], """COUT = $FDED .org $0300
            L0300: LDX #$00 loop: LDA msg,X BEQ L030D JSR COUT INX BNE loop L030D: RTS
            msg: .byte "HELLO" .byte $00""".split())

    def test_any_bytes_build_again(self):
        self.require("ca65")
        for seed in range(12):
            at = (0, 0x80, 0x800, 0xFC00)[seed % 4]
            data = noise(0x400, seed)
            # Half of them are thick with addresses in page zero.
            data = bytes(0 if seed % 2 and byte % 5 == 0 else byte for byte in data)
            span = f"{at:X}.{at + 0x3FF:X}"
            bare = ["--machine", "bare"]
            self.batch(f"/load raw {self.write('in', data)}@{at:X}", f"/save source p.s {span}",
                       options=bare)
            self.batch("/load p.s", f"/save out {span}", options=bare)
            self.assertEqual(self.read("out"), data)

    def test_a_file_may_still_be_called_source(self):
        self.batch("300:12", "/save source 300.300")
        self.assertEqual(self.read("source"), b"\x12")
