"""Source lines, symbols and load addresses from other assemblers, on their real output."""
import os
import re
import shutil

from support import REFERENCE, Scratch

# In every dialect, the program has its parts on the same lines.
BODY = """start ldx #0 ; first
loop lda msg,x
 beq done
 {call}
 {call}
 inx
 bne loop
done
 {include} {quote}inner.{ending}{quote}
 rts
msg {text} "HELLO THERE, ALL THE WORLD"
 {byte} 0
tail lda #1
 rts
"""
MERLIN = shutil.which("merlin32") or REFERENCE / "merlin32" / "merlin32"


class Listings(Scratch):
    def source(self, ending, head, **words):
        self.assertEqual(head.count("\n"), 6)
        self.write(f"inner.{ending}", "inner nop\n")
        return self.write(f"a.{ending}", head + BODY.format(ending=ending, **words))

    def check(self, binary, ending):
        """The binary has no address of its own."""
        done = self.a2mon("-b", binary, script=[
            f"/break a.{ending}:11", f"/break inner.{ending}:1", f"/break a.{ending}:19",
            "/assert start == 300 && inner == 312", "6:0", "/go", "/assert PC == 30B && [6] == 2",
            "/step source", "/assert [6] == 4", "/delete 1", "/continue", "/step source"])
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)
        self.assertIn(f"Breakpoint 3 at $032F tail (a.{ending}:19)", done.stdout)
        self.assertEqual(re.findall(r"^(\S+:\d+) ", done.stdout, re.M),
                         [f"a.{ending}:11", f"a.{ending}:12", f"inner.{ending}:1",
                          f"a.{ending}:16"])

    def test_acme(self):
        name = self.source("a", "; a\n * = $300\n!macro bump {\n inc 6\n inc 6\n}\n",
                           call="+bump", include="!source", quote='"', text="!text", byte="!byte")
        self.tool("acme", "-f", "plain", "-o", "a.bin", "-r", "a.lst", "-l", "a.sym", name)
        self.check("a.bin", "a")

    def test_64tass(self):
        name = self.source("asm", "; a\n * = $300\nbump .macro\n inc 6\n inc 6\n .endm\n",
                           call="#bump", include=".include", quote='"', text=".text", byte=".byte")
        for flags in (["-b", "--dump-labels"], ["-m"], ["-b", "--line-numbers"]):
            with self.subTest(flags):
                self.tool("64tass", *flags, "-o", "a.bin", "-L", "a.lst", "-l", "a.sym", name)
                self.check("a.bin", "asm")

    def test_dasm(self):
        name = self.source("asm", " processor 6502\n org $300\n mac bump\n inc 6\n inc 6\n endm\n",
                           call="bump", include="include", quote='"', text="dc.b", byte="dc.b")
        for form in ("-f3", "-f1"):
            with self.subTest(form):
                self.tool("dasm", name, form, "-oa.bin", "-la.lst", "-sa.sym")
                self.check("a.bin", "asm")

    def test_merlin_32(self):
        name = self.source("s", "* a\n org $300\nbump mac\n inc 6\n inc 6\n <<<\n",
                           call="bump", include="put", quote="", text="asc", byte="dfb")
        self.tool(MERLIN, "-V", ".", name)
        self.check("a", "s")

    def test_labels_come_from_a_listing_alone(self):
        body = "start ldx #0\nloop\n ; again\n inx\n bne loop\nlast: rts\n"
        for head, command in (
                (" * = $300\n!macro m {\nunused\n nop\n}\n",
                 "acme -f plain -o a.bin -r a.lst a.asm"),
                (" * = $300\n", "64tass -b -o a.bin -L a.lst a.asm"),
                (" processor 6502\n org $300\n", "dasm a.asm -oa.bin -la.lst")):
            with self.subTest(command):
                self.write("a.asm", head + body)
                self.tool(*command.split())
                self.batch("/assert start == 300 && loop == 302 && last == 305", options=["a.bin"])
                for name in ("unused", "inx"):
                    self.refused(f"/print {name}", options=["a.bin"])

    def test_a_header_that_matches_a_listed_byte_is_still_a_header(self):
        self.write("w.asm", ' processor 6502\n org $6000\n lda v\n .byte "HELLO"\nv .byte 0\n')
        for form in ("-f1", "-f2", "-f3"):
            with self.subTest(form):
                self.tool("dasm", "w.asm", form, "-ow.bin", "-lw.lst")
                self.batch("/assert word(6000) == 08AD && [6007] == 'O'", options=["w.bin"])

    def test_xa(self):
        self.write("a.a65", " *=$300\nstart ldx #0\nface rts\n")
        self.tool("xa", "-o", "a.bin", "-l", "a.lbl", "a.a65")
        self.batch("/assert start == 300 && face == 302", options=["a.bin@300"])

    def test_a_listing_stands_in_for_a_source_that_is_missing(self):
        self.write("a.lst", "\n; ******** Source: gone.a\n"
                            "     2  0300 e8                 \tinx\n"
                            "     3  0301 60                 \trts\n")
        out = self.batch("/break a.lst:4", "/go", options=[self.write("a.bin", b"\xe8\x60")])
        self.assertRegex(out, r"a.lst:4 .* rts\n")

    def test_a_listing_of_other_bytes_gives_no_address(self):
        self.write("a.lst", "; ******** Source: a.a\n     2  0300 e8                 \tinx\n")
        self.assertIn("does not say where", self.refused("/load " + self.write("a.bin", b"\xc8`")))


SCOPES = """.proc first
loop:   dex
        bne loop
.endproc
.scope outer
.proc inner
loop:   dey
        bne loop
.endproc
.endscope
        rts
"""
MACRO = """.macro bump
        .local over
over:   inc $06
.endmacro
        bump
        bump
        bump
        rts
"""
COUNT = "start:  ldx #0\n        inx\n        iny\n        inx\n        rts\n"


class NamesAndSource(Scratch):
    def change(self, name, new):
        """Lines that put a file in place from within the run, out of spare memory."""
        spare = self.write(f"new-{name}", new)
        return [f"/load raw {spare}@4000", f"/save {name} 4000.4000+#{len(new)}-1"]

    def test_one_name_in_two_scopes(self):
        self.assemble(SCOPES)
        load = ["program.bin@800"]
        self.batch("/assert first::loop == 800 && outer::inner::loop == 803 && inner::loop == 803",
                   options=load)
        error = self.refused("/break loop", options=load)
        self.assertIn("first::loop ($0800)", error)
        self.assertIn("outer::inner::loop ($0803)", error)
        self.assemble(SCOPES + "loop: rts\n")
        self.batch("/assert loop == 807", options=load)

    def test_a_macros_line_stops_in_every_expansion(self):
        self.assemble(MACRO)
        out = self.batch("/break program.s:3", "/go", "/continue", "/continue", "/assert PC == 804",
                         "/list 800", options=["program.bin@800"])
        self.assertIn("and 2 more places", out)
        self.assertEqual(re.findall(r"^Breakpoint 1 at \$(\w+)$", out, re.M),
                         ["0800", "0802", "0804"])
        self.assertNotIn("LOCAL", out)
        self.batch("/break program.s:3", "/snapshot save a.a2s", options=["program.bin@800"])
        self.assertIn("and 2 more places", self.batch("/load a.a2s", "/breaks"))

    def test_a_source_edited_before_loading(self):
        self.assemble(COUNT)
        self.write("program.s", "; new\n" + COUNT)
        done = self.a2mon("-b", "program.bin@800", script=["/list source 800"] * 2)
        self.assertEqual(done.stderr.count("program.s has changed since it was built"), 1)

    def test_a_source_edited_after_loading(self):
        self.assemble(COUNT)
        done = self.a2mon("-b", "program.bin@800",
                          script=[*self.change("program.s", "; new\n" + COUNT), "/list source 800"])
        self.assertIn("program.s has changed", done.stderr)
        self.assertNotIn("; new", done.stdout)

    def test_a_copy_of_the_folder_is_not_an_edit(self):
        self.assemble(COUNT)
        for name in ("program.s", "program.dbg"):
            os.utime(self.folder / name, (2e9, 2e9))
        done = self.a2mon("-b", "program.bin@800", script=["/list source 800"])
        self.assertEqual(done.stderr, "")

    def test_a_breakpoint_follows_its_text_and_a_stopped_program_is_warned(self):
        self.require("ca65")
        self.write("a.s", COUNT)
        self.write("new.s", "; two\n; lines\n" + COUNT.replace("ldx #0", "ldx #0\n        inx"))
        self.write("editor", "cp new.s a.s")
        done = self.a2mon("--line", "a.s", variables={"EDITOR": "sh editor"},
                          script=["/break a.s:4", "/go", "/edit", "/breaks"])
        self.assertIn("Breakpoint 1 at $6005 start+5 (a.s:7)", done.stdout)
        self.assertIn("stopped in the old build", done.stdout + done.stderr)

    def test_a_disk_with_its_symbols_and_a_rebuild(self):
        source = ".byte 1\nlda $C088,x\n{}\nstart: lda #{}\nsta 6\nwait: bit $C000\nbpl wait\n"
        for name, text in (("new", source.format("nop", 2)), ("game", source.format("", 1))):
            self.assemble(text, name)
            self.write(f"{name}.dsk", self.read(f"{name}.bin").ljust(143360, b"\0"))
        self.write("build", "cp new.dsk game.dsk; cp new.dbg game.dbg")
        self.write("x.s", "rts\n")
        done = self.a2mon("--line", "game.dsk", "game.dbg", variables={"EDITOR": "sh build"},
                          script=["/print start * #100 + [6]", "/edit x.s",
                                  "/reload", "/print start * #100 + [6]"])
        self.assertEqual(re.findall(r"#(\d{6})", done.stdout), ["205201", "205302"], done.stderr)
