"""An editor's side of the Debug Adapter Protocol, and a check against the published schema."""
import json
import os
import select
import subprocess

from support import A2MON, PATIENCE, Scratch, environment

KINDS = {"object": dict, "array": list, "string": str, "integer": int, "number": (int, float),
         "boolean": bool, "null": type(None)}


def schema_faults(value, rule, definitions, path):
    """What is wrong with a value. It knows the few keywords that this schema uses."""
    if "$ref" in rule:
        yield from schema_faults(value, definitions[rule["$ref"].split("/")[-1]], definitions, path)
    for part in rule.get("allOf", ()):
        yield from schema_faults(value, part, definitions, path)
    kinds = rule.get("type", [])
    kinds = [kinds] if isinstance(kinds, str) else kinds
    if kinds and not any(isinstance(value, KINDS[kind])
                         and isinstance(value, bool) == (kind == "boolean") for kind in kinds):
        yield f"{path} is not {kinds}"
    if "enum" in rule and value not in rule["enum"]:
        yield f"{path} is not in {rule['enum']}"
    if isinstance(value, int) and not (
            rule.get("minimum", value) <= value <= rule.get("maximum", value)):
        yield f"{path} is out of range"
    if isinstance(value, dict):
        yield from (f"{path} has no {key}" for key in rule.get("required", ()) if key not in value)
        for key, inner in rule.get("properties", {}).items():
            if key in value:
                yield from schema_faults(value[key], inner, definitions, f"{path}.{key}")
    if isinstance(value, list):
        for item in value:
            yield from schema_faults(item, rule.get("items", {}), definitions, path + "[]")


def definition_of(message):
    if message["type"] == "response" and not message["success"]:
        return "ErrorResponse"
    name = message.get("event") or message["command"]
    return name[0].upper() + name[1:] + message["type"].title()


class Editor(Scratch):
    """A test that talks to one a2mon --dap."""

    def setUp(self):
        super().setUp()
        self.process = subprocess.Popen([A2MON, "--dap"], cwd=self.folder, stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, env=environment(self.folder))
        self.addCleanup(self.process.__exit__, None, None, None)
        self.addCleanup(self.process.kill)
        self.unread = b""
        self.sent = 0
        self.received = []
        self.events = []

    def tearDown(self):
        self.process.stdin.close()
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertEqual([message["seq"] for message in self.received],
                         list(range(1, len(self.received) + 1)))

    def send_bytes(self, data):
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def send_body(self, body):
        self.send_bytes(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def read_more(self):
        self.assertTrue(select.select([self.process.stdout], [], [], PATIENCE)[0], self.events)
        more = os.read(self.process.stdout.fileno(), 1 << 16)
        self.assertTrue(more, "a2mon has ended")
        self.unread += more

    def receive(self):
        while b"\r\n\r\n" not in self.unread:
            self.read_more()
        header, self.unread = self.unread.split(b"\r\n\r\n", 1)
        self.assertRegex(header, rb"\AContent-Length: \d+\Z")
        length = int(header.split()[1])
        while len(self.unread) < length:
            self.read_more()
        message = json.loads(self.unread[:length])
        self.unread = self.unread[length:]
        self.received.append(message)
        if message["type"] == "event":
            self.events.append(message)
        return message

    def response(self):
        while (message := self.receive())["type"] != "response":
            pass
        return message

    def exchange(self, command, arguments):
        self.sent += 1
        self.send_body(json.dumps({"seq": self.sent, "type": "request", "command": command,
                                   "arguments": arguments}).encode())
        response = self.response()
        self.assertEqual((response["request_seq"], response["command"]), (self.sent, command))
        return response

    def ask(self, command, **arguments):
        """The body of a response that must succeed."""
        response = self.exchange(command, arguments)
        self.assertTrue(response["success"], response)
        return response["body"]

    def refusal(self, command, **arguments):
        response = self.exchange(command, arguments)
        self.assertFalse(response["success"], response)
        return response["message"]

    def event(self, *names):
        """The body of the first such event that has not been taken, which must be of the first."""
        while not (found := [each for each in self.events if each["event"] in names]):
            self.receive()
        self.events.remove(found[0])
        self.assertEqual(found[0]["event"], names[0], found[0])
        return found[0]["body"]

    def printed(self, category="stdout"):
        return "".join(each["body"]["output"] for each in self.events
                       if each["event"] == "output" and each["body"]["category"] == category)

    def launch(self, name, text, **more):
        if not name.endswith(".bas"):
            self.require("ca65", "cl65")
        self.path = str(self.folder.resolve() / self.write(name, text))
        self.ask("initialize", adapterID="a2mon")
        self.event("initialized")
        self.ask("launch", program=self.path, **more)

    def break_at(self, *lines, **more):
        return self.ask("setBreakpoints", source={"path": self.path},
                        breakpoints=[{"line": line, **more} for line in lines])["breakpoints"]

    def stop(self):
        return self.event("stopped", "terminated")

    def frames(self):
        return self.ask("stackTrace", threadId=1)["stackFrames"]

    def move(self, command, **arguments):
        """The reason for the stop, and its line."""
        self.ask(command, threadId=1, **arguments)
        return self.stop()["reason"], self.frames()[0]["line"]

    def run_to_end(self, command="continue"):
        self.ask(command, threadId=1)
        self.event("terminated", "stopped")

    def scope(self, name, frame=1):
        scopes = self.ask("scopes", frameId=frame)["scopes"]
        return {each["name"]: each["variablesReference"] for each in scopes}[name]

    def values(self, reference, **more):
        variables = self.ask("variables", variablesReference=reference, **more)["variables"]
        return {each["name"]: each["value"] for each in variables}

    def change(self, reference, name, value):
        return self.ask("setVariable", variablesReference=reference, name=name,
                        value=value)["value"]

    def evaluate(self, expression, context="repl", **more):
        return self.ask("evaluate", expression=expression, context=context, **more)["result"]

    def watch(self, **what):
        identity = self.ask("dataBreakpointInfo", **what)["dataId"]
        answer, = self.ask("setDataBreakpoints", breakpoints=[{"dataId": identity}])["breakpoints"]
        self.assertTrue(answer["verified"], answer)
