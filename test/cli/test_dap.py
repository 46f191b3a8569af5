"""Whole conversations with a2mon --dap."""
import json
from pathlib import Path

import dap_client
from support import PATIENCE, REFERENCE, needs

SCHEMA = "debugAdapterProtocol.json"

ASSEMBLY = """\
        .org $300
start:  ldx #0
loop:   lda text,x
        jsr show
        ; on to the next
        inx
        cpx #3
        bne loop
        rts
show:   ora #$80
        sta last
        jsr $FDED
        rts
text:   .byte "ABC"
last:   .byte 0
"""

BASIC = """\
10 DIM M(3): A$ = "HI"

20 FOR I = 1 TO 3
30 GOSUB 100: T = T + 1
40 NEXT
50 PRINT A$;T: END
100 M(I) = I * I
110 RETURN
"""

C = """\
#include <stdio.h>
int total;
int square(int n)
{
    int result = n * n;
    return result;
}
int main(void)
{
    int i;
    for (i = 1; i <= 3; i++)
        total += square(i);
    printf("%d\\n", total);
    return 0;
}
"""

ARRAYS = """\
#include <stdio.h>
char name[9];
int main(void)
{
    int left[2];
    left[0] = -2; left[1] = 300;
    fgets(name, sizeof name, stdin);
    left[0] = left[1];
    return 0;
}
"""

SWEET16 = """\
300:20 89 F6 11 34 12 0C 02 00 60 E1 0B
"""


class Assembly(dap_client.Editor):
    def test_steps_go_both_ways_and_into_the_firmware(self):
        self.launch("p.s", ASSEMBLY, stopOnEntry=True)
        self.assertEqual(self.move("configurationDone"), ("entry", 2))
        self.assertEqual(self.ask("threads")["threads"], [{"id": 1, "name": "6502"}])
        self.assertEqual([self.move(how)[1] for how in ("next", "next", "next", "stepBack")],
                         [3, 4, 6, 13])
        self.break_at(12)
        self.assertEqual(self.move("reverseContinue"), ("breakpoint", 12))
        self.move("stepIn")
        cout, show, start = self.frames()
        self.assertEqual([(each["name"], each["line"]) for each in (show, start)],
                         [("show", 12), ("start", 4)])
        self.assertEqual((cout["name"], start["source"]["path"]), ("COUT", self.path))
        text = self.ask("source", sourceReference=cout["source"]["sourceReference"])["content"]
        self.assertRegex(text.splitlines()[cout["line"] - 1], r"(?i)jmp +\(CSW")
        self.evaluate("A", "hover", frameId=2)
        self.assertEqual(self.move("stepOut"), ("step", 13))
        self.break_at()
        self.ask("setBreakpoints", source=cout["source"], breakpoints=[{"line": cout["line"]}])
        self.assertEqual(self.move("continue"), ("breakpoint", cout["line"]))
        self.ask("setBreakpoints", source=cout["source"], breakpoints=[])
        self.run_to_end()
        self.assertEqual(self.printed(), "AABC")
        self.ask("disconnect")

    def test_conditions_counts_and_logs(self):
        self.launch("p.s", ASSEMBLY)
        moved, beyond = self.break_at(5, 99, condition="X==1")
        self.assertEqual((moved["verified"], moved["line"], beyond["verified"]), (True, 6, False))
        self.ask("setFunctionBreakpoints", breakpoints=[{"name": "show", "hitCondition": "3"}])
        self.ask("setInstructionBreakpoints",
                 breakpoints=[{"instructionReference": "0x0300", "logMessage": "at {PC}, {?}"}])
        self.ask("configurationDone")
        self.assertEqual(self.stop()["hitBreakpointIds"], [moved["id"]])
        self.assertIn("at $0300, (", self.printed("console"))
        self.assertEqual(self.move("continue"), ("function breakpoint", 10))
        self.assertEqual(self.values(self.scope("Registers"))["X"], "$02")
        self.watch(name="last")
        self.assertEqual(self.move("continue"), ("data breakpoint", 12))
        self.assertEqual(self.evaluate("last", "hover"), "$031A, which holds $C3")
        for wrong in ({"condition": "X=="}, {"hitCondition": "%2"}):
            self.assertFalse(self.break_at(6, **wrong)[0]["verified"])

    def test_breakpoints_may_come_before_the_launch(self):
        self.require("ca65")
        self.path = str(self.folder / self.write("p.s", ASSEMBLY))
        self.ask("initialize", adapterID="a2mon", linesStartAt1=False)
        self.assertFalse(self.break_at(5)[0]["verified"])
        self.ask("configurationDone")
        self.ask("launch", program="p.s", args=["--cpu", "65c02"])
        self.assertTrue(self.event("breakpoint")["breakpoint"]["verified"])
        self.stop()
        self.assertEqual(self.frames()[0]["line"], 5)
        self.assertEqual(self.evaluate("[PC]", "watch")[:3], "$E8")
        self.assertEqual(self.ask("threads")["threads"][0]["name"], "65C02")

    def test_registers_memory_and_disassembly(self):
        self.launch("p.s", ASSEMBLY, stopOnEntry=True)
        self.move("configurationDone")
        self.assertEqual(self.change(self.scope("Registers"), "Y", "#65"), "$41")
        self.assertEqual(self.change(self.scope("Flags"), "C", "1"), "1")
        self.assertEqual(self.change(self.scope("FAC and ARG"), "ARG", "-1.5"), "-1.5")
        self.assertIn("does not fit", self.refusal(
            "setVariable", variablesReference=self.scope("Registers"), name="A", value="100"))
        self.assertEqual(self.ask("readMemory", memoryReference="0x0310", offset=7, count=4),
                         {"address": "0x0317", "data": "QUJDAA==", "unreadableBytes": 0})
        self.assertEqual(
            self.ask("readMemory", memoryReference="0xFFFF", count=9)["unreadableBytes"], 8)
        self.ask("writeMemory", memoryReference="0x0317", data="WFk=")
        self.assertIn("RAM", self.refusal("writeMemory", memoryReference="0xFDED", data="AA=="))
        rows = self.ask("disassemble", memoryReference="0x0305", instructionOffset=-2,
                        instructionCount=3)["instructions"]
        self.assertEqual([(row["address"], row["instruction"], row["line"]) for row in rows],
                         [("0x0300", "LDX #$00", 2), ("0x0302", "LDA text,X", 3),
                          ("0x0305", "JSR show", 4)])
        for edge in ("0x0001", "0xFFFE", "0x12345"):
            self.assertEqual(len(self.ask("disassemble", memoryReference=edge, instructionCount=99,
                                          instructionOffset=-50)["instructions"]), 99)
        self.run_to_end()
        self.assertEqual(self.printed(), "XYC")

    def test_a_run_takes_breakpoints_and_a_pause(self):
        self.launch("p.s", "loop: inc $06\n nop\n jmp loop\n")
        self.ask("configurationDone")
        self.ask("threads")
        self.assertIn("running", self.refusal("next", threadId=1))
        self.assertEqual(self.move("pause")[0], "pause")
        self.ask("continue", threadId=1)
        self.break_at(2)
        self.assertEqual(self.stop()["reason"], "breakpoint")
        self.break_at()
        self.evaluate("/continue")
        self.event("continued")
        self.assertEqual(self.move("pause")[0], "pause")
        self.ask("continue", threadId=1)

    def test_a_breakpoint_follows_its_line_through_a_reload(self):
        self.launch("p.s", ASSEMBLY)
        self.break_at(6)
        self.move("configurationDone")
        self.write("p.s", "; one line more\n" + ASSEMBLY)
        self.evaluate("/reload")
        self.assertEqual(self.event("breakpoint")["breakpoint"]["line"], 7)
        self.evaluate("/go")
        self.assertEqual((self.stop()["reason"], self.frames()[0]["line"]), ("breakpoint", 7))

    def test_a_program_that_waits_for_a_key_has_not_ended(self):
        self.launch("p.s", "wait: lda $C000\n bpl wait\n sta $C010\n jsr $FD0C\n jsr $FD6A\n rts\n")
        self.ask("configurationDone")
        for keys in "/key A", "/key B", "]C":
            self.assertIn("Waiting for a key", self.stop()["description"])
            self.evaluate(keys)
        self.event("terminated", "stopped")

    def test_one_that_jumps_to_basic_has(self):
        self.launch("p.s", "nop\n jmp $E003\n")
        self.run_to_end("configurationDone")

    def test_the_firmware_is_a_file_too_and_takes_breakpoints_there(self):
        self.launch("p.s", ASSEMBLY)
        self.break_at(12)
        self.move("configurationDone")
        self.break_at()
        _, line = self.move("stepIn")
        source = self.frames()[0]["source"]
        copy = Path(source["path"])
        self.assertEqual(copy.read_text(), self.ask("source", source=source)["content"])
        self.ask("setBreakpoints", source={"path": str(copy)}, breakpoints=[{"line": line}])
        self.assertEqual(self.move("continue"), ("breakpoint", line))
        self.ask("disconnect")
        self.process.wait(PATIENCE)
        self.assertFalse(copy.parent.exists())

    def test_a_breakpoint_passes_over_data_and_a_constant_shows_its_value(self):
        self.launch("p.s", "SIX = 6\n .zeropage\nn: .res 1\n .code\n lda #SIX\n rts\n")
        self.assertEqual(self.break_at(1)[0]["line"], 5)
        self.move("configurationDone")
        self.assertRegex(self.evaluate("SIX", "hover"), r"^\$06, or #6;")

    def test_a_check_is_an_exception(self):
        self.launch("p.s", "nop\n sta $F800\n rts\n", args=["-e", "/check on rom"])
        self.ask("configurationDone")
        stop = self.stop()
        self.assertEqual(stop["reason"], "exception")
        self.assertRegex(stop["description"], r"\ACheck: [^\n]*\Z")

    def test_sweet16_has_frames_and_registers(self):
        self.launch("p.mon", SWEET16)
        self.ask("setInstructionBreakpoints", breakpoints=[{"instructionReference": "0x030A"}])
        self.assertEqual(self.move("configurationDone")[0], "instruction breakpoint")
        self.assertEqual([each["name"] for each in self.frames()],
                         ["SWEET16 $030A", "SWEET16 $0306"])
        self.assertEqual(self.change(self.scope("SWEET16"), "R1", "FF"), "$00FF")
        self.move("stepIn")
        self.assertEqual(self.values(self.scope("SWEET16"))["R1"], "$0100")


class Basic(dap_client.Editor):
    def test_lines_frames_and_variables(self):
        self.launch("p.bas", BASIC, stopOnEntry=True)
        self.assertEqual(self.break_at(2)[0]["line"], 3)
        self.break_at(7, condition="I=2")
        self.assertEqual(self.move("configurationDone"), ("entry", 1))
        self.assertEqual([self.move("next")[1] for _ in range(3)], [3, 4, 5])
        self.assertEqual(self.move("continue"), ("breakpoint", 7))
        self.assertEqual([(each["name"], each["line"]) for each in self.frames()],
                         [("line 100", 7), ("GOSUB in line 30", 4),
                          ("FOR I=2 TO 3 STEP 1 in line 20", 3)])
        scope = self.scope("BASIC variables")
        self.assertEqual(self.values(scope), {"A$": '"HI"', "I": "2", "T": "1", "M()": "DIM M(3)"})
        array = self.ask("variables", variablesReference=scope)["variables"][-1]
        self.assertEqual(self.values(array["variablesReference"], start=1, count=1), {"M(1)": "1"})
        self.assertEqual(self.evaluate("I*10+M(1)", "hover", frameId=1), "21")
        self.assertEqual([self.move(how)[1] for how in ("stepBack", "stepIn", "stepOut")],
                         [4, 7, 4])
        self.assertEqual(self.change(scope, "A$", '"HO"'), '"HO"')
        self.watch(variablesReference=scope, name="T")
        self.assertEqual(self.move("continue")[0], "data breakpoint")
        self.ask("setDataBreakpoints", breakpoints=[])
        self.break_at(8, logMessage="square {M(I)}")
        self.run_to_end()
        self.assertIn("square 9\n", self.printed("console"))
        self.assertIn("HO3\n", self.printed())

    def test_the_console_gives_keys_and_shows_the_screen(self):
        self.launch("p.bas", '10 INPUT N\n20 PRINT N*2\n', stopOnExit=True)
        self.ask("configurationDone")
        self.assertIn("Waiting for a key", self.stop()["description"])
        self.assertEqual(self.frames()[0]["line"], 1)
        self.evaluate("]21")
        self.assertIn("ended", self.stop()["description"])
        self.assertIn("\n42\n", self.printed())
        self.assertIn("\n42\n", self.evaluate("/screen"))
        self.assertIn("42", self.evaluate("/picture"))
        self.assertEqual(self.evaluate("/print ]N"), "21")
        self.assertIn("terminal", self.refusal("evaluate", expression="/edit", context="repl"))
        self.exchange("evaluate", {"expression": "/save /dev/stdout 0.FF", "context": "repl"})
        self.assertEqual(self.evaluate("FDED"), "FDED- 6C")

    def test_a_step_goes_on_after_input_and_a_name_in_the_console_is_the_variable(self):
        self.launch("p.bas", '10 GOSUB 40\n20 STOP\n30 END\n40 INPUT T\n50 RETURN\n',
                    stopOnEntry=True)
        self.move("configurationDone")
        self.assertEqual(self.move("next"), ("pause", 4))
        self.evaluate("]7")
        self.assertEqual((self.stop()["reason"], self.frames()[0]["line"]), ("step", 2))
        self.assertEqual([self.evaluate(name, frameId=1) for name in "TS"], ["7", "0"])
        self.ask("continue", threadId=1)
        self.assertIn("STOP", self.stop()["description"])
        self.run_to_end()

    def test_a_stop_in_chrget_is_in_the_line(self):
        self.launch("p.bas", "10 I=I+1\n20 GOTO 10\n", stopOnEntry=True)
        self.move("configurationDone")
        self.watch(name="0x00B8")
        self.assertEqual(self.move("continue"), ("data breakpoint", 1))
        self.assertEqual(self.frames()[0]["name"], "line 10")

    def test_no_line_runs_before_basic_has_started(self):
        self.ask("launch", args=["--halt"], stopOnEntry=True)
        self.move("configurationDone")
        self.assertEqual(len(self.frames()), 1)

    def test_a_typed_program_is_served_and_an_error_stops_it(self):
        self.ask("initialize", adapterID="a2mon")
        self.ask("launch", args=["-e", "]10 A=1", "-e", "]20 PRINT 1/0"], stopOnEntry=True)
        self.ask("setExceptionBreakpoints", filters=["error"])
        self.move("configurationDone")
        self.evaluate("]RUN")
        self.assertIn("DIVISION BY ZERO", self.stop()["text"])
        frame = self.frames()[0]
        listing = self.ask("source", source=frame["source"], sourceReference=0)["content"]
        self.assertEqual(listing.splitlines()[frame["line"] - 1], "20 PRINT 1/0")
        self.ask("setBreakpoints", source=frame["source"], breakpoints=[{"line": 1}])
        self.assertEqual(self.move("reverseContinue"), ("breakpoint", 1))


class InC(dap_client.Editor):
    def test_frames_have_their_own_variables(self):
        self.launch("p.c", C, stopOnEntry=True)
        self.break_at(6, condition="n==2")
        self.move("configurationDone")
        self.assertEqual(self.frames()[0]["name"], "main")
        self.assertEqual(self.move("continue"), ("breakpoint", 6))
        self.assertEqual([(each["name"], each["line"]) for each in self.frames()[:2]],
                         [("square", 6), ("main", 12)])
        self.assertEqual(self.values(self.scope("Locals")), {"n": "#2", "result": "#4"})
        self.assertEqual(self.evaluate("i", "hover", frameId=2), "#2")
        self.assertEqual(self.change(self.scope("Locals"), "result", "#100"), "#100")
        self.assertEqual([self.move(how)[1] for how in ("stepBack", "next")], [5, 6])
        self.watch(variablesReference=self.scope("Globals"), name="total")
        self.assertEqual(self.move("continue")[0], "data breakpoint")
        self.ask("setDataBreakpoints", breakpoints=[])
        self.run_to_end()
        self.assertIn("110", self.printed())

    def test_arrays_open_and_a_step_waits_for_input(self):
        self.launch("p.c", ARRAYS)
        self.break_at(7)
        self.move("configurationDone")
        self.assertEqual(self.evaluate("left", frameId=1), "#-2 #300")
        array, = self.ask("variables", variablesReference=self.scope("Locals"))["variables"]
        elements = array["variablesReference"]
        self.assertEqual(self.values(elements), {"left[0]": "#-2", "left[1]": "#300"})
        self.assertEqual(self.change(elements, "left[1]", "#5"), "#5")
        self.assertEqual(self.move("next"), ("pause", 7))
        self.assertIn("waits for a key", self.printed("console"))
        self.evaluate("]BOB")
        self.assertEqual((self.stop()["reason"], self.frames()[0]["line"]), ("step", 8))
        self.assertEqual(self.values(self.scope("Globals")), {"name": '"BOB\\n"'})
        self.watch(variablesReference=elements, name="left[0]")
        self.assertEqual(self.move("continue")[0], "data breakpoint")
        self.assertRegex(self.evaluate("left[0]", "watch", frameId=1), r"#5\b")


class BadInput(dap_client.Editor):
    def test_each_wrong_message_gets_an_error_and_the_next_is_served(self):
        framed = [b"", b"{", b"[]", b"\xff\xfe", b"[" * 99999, b"{}", b'{"seq": "1"}',
                  b'{"seq": 1, "type": "request", "command": 7}', b" " * (3 << 20)]
        raw = [b"hello\r\n", b"Content-Length: -1\r\n\r\n", b"Other: 1\r\n\r\n", b"x" * 9999,
               b"Content-Length: 99999999999999999999999\r\n\r\n", b"Content-Length: 2e9\r\n\r\n"]
        for send, data in [(self.send_body, each) for each in framed] + [
                (self.send_bytes, each) for each in raw]:
            send(data)
            response = self.response()
            self.assertFalse(response["success"], data[:40])
            self.assertTrue(response["message"])
            self.ask("threads")
        self.send_bytes(b"Content-Length: 10\r\n\r\n{")
        self.process.stdin.close()
        self.assertIn("ends within", self.response()["message"])

    def test_a_failed_launch_says_why_and_another_may_follow(self):
        self.assertIn("launched", self.refusal("stackTrace", threadId=1))
        self.assertIn("no request", self.refusal("attach"))
        self.assertIn("missing.bas", self.refusal("launch", program="missing.bas"))
        self.assertIn("--wrong", self.refusal("launch", args=["--wrong"]))
        self.assertIn("--help", self.refusal("launch", args=["--help"]))
        self.assertIn("strings", self.refusal("launch", args=[1]))
        self.launch("p.bas", "10 PRINT 6*7\n")
        self.run_to_end("configurationDone")
        self.assertIn("42\n", self.printed())

    def test_no_argument_of_the_wrong_kind_does_harm(self):
        self.launch("p.bas", BASIC, stopOnEntry=True)
        self.move("configurationDone")
        keys = ("source breakpoints filters frameId variablesReference name value expression start"
                " count memoryReference offset data instructionCount instructionOffset bytes"
                " sourceReference startFrame levels").split()
        for value in (None, -1, 5, 1 << 62, "", "0x", "\u00e9" * 2000, [None, {}], {"path": 1}):
            for command in ("setBreakpoints setFunctionBreakpoints setInstructionBreakpoints"
                            " setDataBreakpoints setExceptionBreakpoints dataBreakpointInfo scopes"
                            " stackTrace variables setVariable evaluate source readMemory"
                            " writeMemory disassemble").split():
                self.exchange(command, dict.fromkeys(keys, value))
        self.run_to_end()
        self.assertIn("HI3\n", self.printed())


@needs(SCHEMA)
class Schema(Assembly, Basic, InC, BadInput):
    """The same conversations, with each message checked."""

    def tearDown(self):
        super().tearDown()
        definitions = json.loads((REFERENCE / SCHEMA).read_text())["definitions"]
        for message in self.received:
            name = dap_client.definition_of(message)
            self.assertEqual(
                list(dap_client.schema_faults(message, definitions[name], definitions, name)), [])
