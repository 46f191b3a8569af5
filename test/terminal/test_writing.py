"""Writing a program at the terminal: the editor, and pasted source."""
from terminal import Terminal

# It takes a line from the terminal, and puts it before line 8 of the file.
EDITOR = """for file; do :; done
printf 'insert? '
read -r line
{ head -n 7 "$file"; echo "$line"; tail -n +8 "$file"; } >new && mv new "$file"
"""
SOURCE = "; sum\n\n  ldx #10\n  lda #0\n\nloop:\n  clc\n  adc #2\n  dex\n  bne loop\n  jmp PRBYTE\n"


class Writing(Terminal):
    def setUp(self):
        super().setUp()
        self.require("ca65")

    def insert(self, line):
        self.enter("/edit")
        self.see(r"insert\? *$")
        self.enter(line)

    def write_and_come_back(self, *options):
        self.write("editor", EDITOR)
        self.start(*options, EDITOR="sh editor")
        self.insert("jsr nowhere")
        self.see("program.s:8: nowhere is not defined")
        self.insert("nowhere = $FC58")
        self.see("Loaded program.s, 36 bytes")
        self.enter("/go")
        self.see("HELLO, WORLD")
        self.enter("quit")
        self.see_shell()

    def test_the_editor_gets_the_terminal_and_gives_it_back(self):
        self.write_and_come_back()

    def test_the_same_in_line_mode(self):
        self.write_and_come_back("--line")

    def test_a_source_with_an_error_still_opens(self):
        self.start(self.write("p.s", " nop\n oops 1\n"))
        self.see("p.s:2: oops is not", "go to the error")

    def paste_and_run(self, *options):
        self.start(*options)
        self.enter("!")
        self.see("Mini-assembler")
        self.paste(SOURCE)
        self.see("Loaded the paste, 13 bytes, at 0300")
        self.enter("/go", "/print [loop+2]*[301]")
        self.see(r"\$14  #20")

    def test_pasted_source_is_built_whole(self):
        self.paste_and_run()

    def test_pasted_source_in_line_mode(self):
        self.paste_and_run("--line")

    def test_the_mini_assemblers_own_lines_stay_hex(self):
        self.start()
        self.enter("!")
        self.see("Mini-assembler")
        self.paste("300:LDX #10\nloop: DEX\nBNE loop\n\n/print [301]\n")
        self.see(r"\$10  #16")

    def test_a_c_program_keeps_the_keyboard_until_it_ends(self):
        self.require("cc65")
        self.start(self.write("p.c", '#include <conio.h>\nint main(void) { cputs("KEY?");\n'
                                     'cputc(cgetc() + 1); cputc(33); return 0; }\n'))
        self.enter("/go")
        self.see(r"KEY\?", "The keyboard is the Apple's")
        self.press("A")
        self.see("KEY.B!", r"^\*$")
