"""C programs by their own names: functions, variables, frames and watches."""
import re

from support import Scratch

INV = r"""#include <stdio.h>
#include <string.h>
#include <conio.h>

struct item { char name[8]; int qty; long price; };
struct item stock[3];
int total;
static unsigned char calls;

static int fact(int n)
{
    ++calls;
    if (n < 2)
        return 1;
    return n * fact(n - 1);
}

int sum(struct item *p, int count)
{
    int i, acc = 0;
    for (i = 0; i <= count; ++i)
        acc += p[i].qty;
    return acc;
}

int main(void)
{
    int local = 1234;
    char c;
    strcpy(stock[0].name, "bolt"); stock[0].qty = 5; stock[0].price = 100000L;
    stock[1].qty = 7;
    stock[2].qty = 9;
    total = 100;
    printf("Hello, world %d\n", local);
    total = sum(stock, 3);
    printf("total=%d fact=%d\n", total, fact(5));
    gotoxy(3, 10);
    cprintf("press a key");
    c = cgetc();
    cprintf(" got %c", c);
    return 3;
}
"""

KINDS = """#include <stdarg.h>
int seen;
static int blocks(char c, long l, char d)
{
    static int count = 7;
    static char text[4] = "abc";
    int i = -2;
    count += text[0];
    {
        int i = 3;
        seen = i;
    }
    return count + i + c + l + d;
}
int fast(register char *p, int k)
{
    register int r = 2;
    int q = 3;
    if (k)
        r += fast(p + 1, k - 1);
    return r + q + *p;
}
int variadic(int n, ...)
{
    int t = n;
    return t;
}
int __cdecl__ stacked(int a, char b)
{
    return a + b;
}
int add(int a, long b)
{
    return a + b;
}
int tail(void)
{
    return add(300, 70000L);
}
int (*pointer)(int, long) = add;
int main(void)
{
    int first = stacked(11, 12);
    seen = 255;
    ++seen;
    blocks(1, 100000L, 3);
    fast("ab", 1);
    variadic(77, 1, 2L);
    tail();
    pointer(400, 5);
    return first;
}
"""


class Compiled(Scratch):
    def compile(self, *flags, **sources):
        """Leaves prog and prog.dbg."""
        for name, text in sources.items():
            self.write(f"{name}.c", text)
        self.tool("cl65", "-g", "-t", "apple2", "-Wl", "--dbgfile,prog.dbg", *flags, "-o", "prog",
                  *(f"{name}.c" for name in sources))

    def each_build(self, name, text):
        """What to load: the source itself, then builds by hand."""
        self.require("cl65")
        yield self.write(f"{name}.c", text)
        for flags in ([], ["-Oirs", "-Ln", "prog.lbl"]):
            self.compile(*flags, **{name: text})
            yield "prog"

    def run_prog(self, *script, program="prog"):
        return self.batch(f"/load {program}", *script)


ARRAYS = """int first;
int data[12] = {31, -4, 15, 0, 0, 0, 0, 0, 0, 0, 77};
long big[2] = {-70000L, 1};
unsigned char bytes[3] = {200, 1, 2};
char text[8] = "a\\"b\\n", *words[2] = {"one", "two"};
int grid[2][2], *cursor = data + 1;
void *anything = data;
int main(void)
{
    signed char local[2];
    local[0] = -1; local[1] = 2;
    data[2] = 0x1234;
    first = 1;
    return 0;
}
"""


class Arrays(Compiled):
    def test_elements_are_shown_and_read_by_decimal_subscripts(self):
        for program in self.each_build("arrays", ARRAYS):
            out = self.run_prog(
                "/break arrays.c:12", "/go", "/vars", "/assert data[10] == #77 && data[1] < 0",
                "/assert *cursor == -4 && cursor[local[1]-1] == #15 && big[0] == -#70000",
                "/assert bytes[0] == #200 && &data[3] == data+6 && [words[1]] == 't'",
                "/set *cursor=#9 local[0]=5", "/assert data[1] == 9 && local[0] == 5",
                program=program)
            for value in "#31 #-4 #15 #0", "#-70000 #1", "#200 #1 #2", r'"a\"b\n"', "#-1 #2":
                self.assertIn(f": {value}", out)

    def test_what_has_no_known_elements_is_refused(self):
        self.require("cl65")
        load = f"/load {self.write('arrays.c', ARRAYS)}"
        for expression in "grid[1]", "*anything":
            self.assertIn("count in bytes", self.refused(load, f"/print {expression}"))
        for command in "/print first[0]", "/vars *first":
            self.assertIn("not an array", self.refused(load, command))

    def test_an_element_is_watched_whole(self):
        self.require("cl65")
        out = self.run_prog("/watch data[2]", "/go", program=self.write("arrays.c", ARRAYS))
        self.assertIn("written, #15 -> #4660", out)

    def test_starting_again_trips_no_watch(self):
        self.require("cl65")
        out = self.run_prog("/step", "/watch first", "/go", program=self.write("arrays.c", ARRAYS))
        self.assertRegex(out, r"\(first\)\nWatchpoint 1: first written, #0 -> #1, .*arrays.c:13")

    def test_an_array_is_searched_whole_and_start_up_code_names_no_variable(self):
        self.require("cl65")
        out = self.run_prog("/go", "/find data 34 12", "/who first",
                            program=self.write("arrays.c", ARRAYS))
        self.assertRegex(out, r"- 34 12\n\$\w+ _first was written")

    def test_a_name_is_not_run_as_a_monitor_line(self):
        self.require("cl65")
        done = self.a2mon("--line", self.write("left.c", "int left;\nint main(void) { return 0; }"),
                          script=["left"])
        self.assertIn("you may mean /print left", done.stderr)


class Inventory(Compiled):
    def test_the_off_by_one_is_found_by_a_watch_and_a_step_back(self):
        for program in self.each_build("inv", INV):
            out = self.run_prog("/break inv.c:21", "/go", "/delete", "/watch acc if acc > #21",
                                "/continue", "/back source", "/assert acc == #21",
                                "/assert i == 3 && count == 3", program=program)
            self.assertRegex(out, r"Watchpoint 2: acc written, #21 -> #\d+, .* at inv.c:22\n")
            self.assertIn("acc += p[i].qty;", out)

    def test_every_frame_of_a_recursion(self):
        for program in self.each_build("inv", INV):
            out = self.run_prog(
                "/break fact if n == 2", "/go", "/stack", "/assert n == 2 && calls == 3",
                "/frame 2", "/assert n == 4", "/frame up", "/assert n == 5", "/frame up",
                "/assert local == #1234", "/step source 2", "/assert n == 2", "/back source 6",
                "/assert n == 3", program=program)
            self.assertEqual(re.findall(r"fact.* n=#(\d)", out), list("2345"))
            self.assertRegex(out, r"#4 .* main\+\w+ +JSR fact  inv.c:36")

    def test_a_value_is_right_or_unknown_at_every_instruction(self):
        for program in self.each_build("inv", INV):
            out = self.run_prog("/break sum", "/go", *["/vars sum::count", "/vars main::local",
                                                       "/step"] * 900, program=program)
            self.assertEqual(set(re.findall(r"count = (\S+)", out)) - {"?"}, {"#3"})
            self.assertEqual(set(re.findall(r"local = (\S+)", out)), {"#1234"})

    def test_the_library_has_names(self):
        for program in self.each_build("inv", INV):
            out = self.run_prog("/break _printf", "/break gotoxy", "/assert gotoxy == _gotoxy",
                                "/profile on", "/go", "/stack", "/profile show 50", "/vars",
                                program=program)
            self.assertIn("JSR printf  inv.c:34", out)
            self.assertRegex(out, r"\d  \$\w+ pushax\n")
            self.assertIn("local = #1234", out)
            self.assertIn("stock = 42 bytes at", out)
            self.assertNotRegex(out, r"L00\w\w")

    def test_steps_stay_in_the_users_code(self):
        for program in self.each_build("inv", INV):
            out = self.run_prog("/break inv.c:34", "/go", *["/step source"] * 3, program=program)
            self.assertEqual(re.findall(r"^(\S+:\d+) ", out, re.M),
                             ["inv.c:34", "inv.c:35", "inv.c:19", "inv.c:20"])

    def test_a_second_run_passes_where_the_first_was_left(self):
        self.compile(inv=INV)
        for again in (["/go"], ["/load prog", "803G"]):
            out = self.run_prog("/break fact if n == 2", "/go", "/finish", "/delete",
                                "/break inv.c:37", *again)
            self.assertIn("\nBreakpoint 2 at", out.split("(inv.c:")[-1])

    def test_finish_leaves_the_chosen_frame(self):
        self.compile(inv=INV)
        self.run_prog("/break fact if n == 2", "/go", "/delete", "/frame 2", "/finish",
                      "/assert n == 5 && A == #24")

    def test_the_profile_has_main_and_not_what_was_interrupted(self):
        self.compile(inv=INV)
        out = self.run_prog("/profile on", "/go", "/profile show 500")
        self.assertRegex(out, r"% +1  \$\w+ main\n")
        self.assertNotRegex(out, r"\d\d\.\d% +\d+  \S+ (RDKEY|GETLN)")

    def test_values_are_printed_and_asked_for_in_the_terms_of_c(self):
        self.compile(one="int t = -31067, v[3];\nlong l = -2;\n"
                         "int f(void)\n{\n static int s;\n return s;\n}\n"
                         "int main(void)\n{\n return f();\n}\n")
        out = self.run_prog("/print t", "/print l", "/print s", "/assert t == #-31067", "/why t")
        self.assertIn("$86A5  #-31067  %1000011010100101\n$FFFFFFFE  #-2\n", out)
        self.assertIn("s is the register; the C variable, out of scope, is f::s", out)
        self.assertIn("t is $A5 $86", out)
        for text, hint in (("v.x", "word(&v+2)"), ("v->x", "word(v+2)")):
            self.assertIn(hint, self.refused("/load prog", f"/print {text}"))

    def test_values_places_and_changes(self):
        self.compile(inv=INV)
        out = self.run_prog(
            "/break sum", "/go", "/assert total == #100 && word(_total) == total",
            "/assert &total == _total && stock == _stock && p == stock && [p] == 'b'",
            "/who total", "/dump stock", "/set count=2 total=-1",
            "/assert total < 0 && total == FFFF",
            "/until inv.c:22", "/vars acc=#100", "/print p", "/until inv.c:36",
            "/assert total == #121")
        self.assertIn("_total was written", out)
        self.assertEqual(len("".join(re.findall(r"^\w{4}-((?: \w\w)+)$", out, re.M)).split()), 42)
        self.assertIn("p is the C variable", out)

    def test_what_cannot_be_known_is_said(self):
        self.compile(inv=INV)
        for place, name, words in (("main", "acc", "sum::acc"), ("sum", "acc", "has not run yet"),
                                   ("main", "sum::acc", "not running")):
            self.assertIn(words, self.refused("/load prog", f"/break {place}", "/go",
                                              f"/print {name}"))

    def test_a_watch_on_a_local_ends_with_its_call(self):
        self.compile(inv=INV)
        out = self.run_prog("/break inv.c:23", "/go", "/watch acc", "/break inv.c:37", "/continue")
        self.assertEqual(out.count("Breakpoint 3 at"), 2)
        self.assertNotIn("Watchpoint 2:", out)

    def test_frames_outlast_a_snapshot(self):
        self.compile(inv=INV)
        self.run_prog("/break inv.c:14", "/go", "/snapshot save a.a2s")
        self.batch("/load a.a2s", "/symbols prog.dbg", "/frame 3", "/assert n == 4")

    def test_watches_and_conditions_outlast_a_snapshot(self):
        self.compile(inv=INV)
        self.run_prog("/break inv.c:22", "/go", "/delete", "/watch acc if acc > 5",
                      "/snapshot save a.a2s")
        self.assertIn("acc written, #5 -> #12", self.batch("/load a.a2s", "/continue"))


class Kinds(Compiled):
    def test_each_way_of_calling(self):
        for program in self.each_build("kinds", KINDS):
            self.run_prog(
                "/break kinds.c:30", "/break kinds.c:8", "/break kinds.c:26", "/break kinds.c:34",
                "/go", "/assert a == #11 && b == #12",
                "/continue", "/assert c == 1 && l == #100000 && d == 3 && i == -2 && i < 0",
                "/assert count == 7 && [text + 1] == 'b' && main::first == #23",
                "/continue", "/assert n == #77 && t == #77",
                "/continue", "/assert a == #300 && b == #70000",
                "/continue", "/assert a == #400 && b == 5", program=program)

    def test_an_inner_block_hides_what_it_declares_again(self):
        self.compile(kinds=KINDS)
        self.assertIn("does not record",
                      self.refused("/load prog", "/break kinds.c:11", "/go", "/print i"))

    def test_a_local_is_not_the_operand_in_its_place(self):
        self.compile(kinds=KINDS)
        self.assertIn("has not run yet",
                      self.refused("/load prog", "/break stacked", "/go", "/print main::first"))

    def test_register_variables(self):
        self.compile("-Or", kinds=KINDS)
        out = self.run_prog("/break fast if [p] == 'b'", "/go", "/step source 3",
                            "/assert r == 2 && q == 3 && [p] == 'b' && k == 0", "/frame 1")
        self.assertRegex(out, r"r = \? .*register variable.*\n  q = #3")

    def test_static_locals(self):
        self.compile("-Cl", kinds=KINDS)
        self.run_prog("/break kinds.c:11", "/go", "/assert i == 3", "/until kinds.c:13",
                      "/assert i == -2")

    def test_a_watch_waits_for_the_whole_number(self):
        for program in self.each_build("kinds", KINDS):
            out = self.run_prog("/break main", "/go", "/watch seen", "/continue", "/continue",
                                program=program)
            self.assertEqual(re.findall(r"seen written, (.*?),", out),
                             ["#0 -> #255", "#255 -> #256"])

    def test_the_users_function_comes_before_the_firmwares(self):
        self.compile(kinds=KINDS)
        self.run_prog("/assert add == _add && ADD == _add && rom:ADD > F000")

    def test_two_statics_of_one_name(self):
        helper = "static int level = %d;\nstatic int helper(void)\n{\n return level;\n}\n"
        self.compile("-Ln", "prog.lbl", one=helper % 1 + "int one(void) { return helper(); }\n",
                     two=helper % 2 + "int one(void);\nint main(void) { return one() + helper(); }")
        self.assertRegex(self.refused("/load prog", "/break helper"),
                         r"could be \w+.c::helper \(\$\w+\) or \w+.c::helper")
        self.assertIn("two.c::level", self.refused("/load prog", "/print level"))
        self.run_prog("/break one.c::helper", "/break two.c::helper", "/go",
                      "/assert level == 1 && two.c::level == 2", "/continue", "/assert level == 2")

    def test_a_rebuild_keeps_conditions_and_watches(self):
        self.require("cl65")
        self.write("inv.c", INV)
        self.write("new.c", "int more[9];\n\n" + INV)
        self.write("editor", "cp new.c inv.c\n")
        done = self.a2mon("--line", "inv.c", variables={"EDITOR": "sh editor"},
                          script=["/break inv.c:22 if i == 2", "/watch total if total == #100",
                                  "/edit", "/go", "/continue", "/assert acc == #12", "/breaks"])
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn("total written, #0 -> #100", done.stdout)
        self.assertIn("(inv.c:24)", done.stdout)
