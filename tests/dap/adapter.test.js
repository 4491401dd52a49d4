const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { DebugClient } = require("@vscode/debugadapter-testsupport");

const thread = { threadId: 1 };
const product = "++[>+++\n[>++<-]<-]>>.";

/** An editor with one program, which notes every event. */
class Editor extends DebugClient {
  static async open(context, text, sidecar) {
    const editor = new Editor(process.env.TAPEDECK_CLI, "dap", "tapedeck");
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "dap ü "));
    editor.defaultTimeout = 60_000;
    editor.events = [];
    editor.file = path.join(folder, "program.b");
    fs.writeFileSync(editor.file, text);
    if (sidecar) {
      fs.writeFileSync(`${editor.file}.tapedeck`, JSON.stringify({ format: "tapedeck-setup", version: 1, ...sidecar }));
    }
    await editor.start();
    context.after(async () => {
      await editor.stop();
      fs.rmSync(folder, { recursive: true });
    });
    return editor;
  }

  static async paused(context, text, options = {}, sidecar = undefined) {
    const editor = await Editor.open(context, text, sidecar);
    await editor.launch({ program: editor.file, stopOnEntry: true, ...options });
    assert.equal(await editor.move("configurationDone"), "entry 1:1");
    return editor;
  }

  emit(name, event) {
    this.events.push(event);
    return super.emit(name, event);
  }

  bodies(name) {
    return this.events.filter((event) => event.event === name).map((event) => event.body);
  }

  output() {
    return this.bodies("output")
      .map((body) => (body.category === "stdout" ? body.output : ""))
      .join("");
  }

  async ask(command, given = {}) {
    return (await this.send(command, { ...thread, ...given })).body;
  }

  async until(event, command, given = {}) {
    return (await Promise.all([this.waitForEvent(event), this.ask(command, given)]))[0].body;
  }

  /** The reason and the place of the stop that follows. */
  async move(command, given = {}) {
    const { reason } = await this.until("stopped", command, given);
    const [top] = (await this.ask("stackTrace")).stackFrames;
    return `${reason} ${top.line}:${top.column}`;
  }

  async mark(...breakpoints) {
    return (await this.ask("setBreakpoints", { source: { path: this.file }, breakpoints })).breakpoints;
  }

  async value(expression, context = "watch") {
    return (await this.ask("evaluate", { expression, context })).result;
  }

  async variables(name, page = {}) {
    const scope = (await this.ask("scopes", { frameId: 1 })).scopes.find((one) => one.name === name);
    const { variables } = await this.ask("variables", { variablesReference: scope.variablesReference, ...page });
    return { scope, list: variables.map((variable) => `${variable.name}=${variable.value}`) };
  }
}

test("a run waits for the configuration, and then sends its output, exited and terminated", async (context) => {
  const editor = await Editor.open(context, ",[.,]");
  await editor.launch({ program: editor.file, input: "Grüße 😀" });
  assert.equal(await editor.value("step"), "0");
  await editor.until("terminated", "configurationDone");
  assert.equal(editor.output(), "Grüße 😀");
  const order = new Set(editor.events.map((event) => event.event));
  assert.deepEqual([...order], ["initialized", "output", "exited", "terminated"]);
  assert.equal(editor.bodies("exited")[0].exitCode, 0);
});

test("without debugging, nothing pauses", async (context) => {
  const editor = await Editor.open(context, "#+#.");
  await editor.launch({ program: editor.file, noDebug: true, machine: { extensions: "hash" } });
  await editor.mark({ line: 1, column: 4 });
  await editor.until("terminated", "configurationDone");
  assert.deepEqual([editor.output(), editor.bodies("stopped")], ["\x01", []]);
});

test("the client's own scenario hits a column breakpoint", async (context) => {
  const editor = await Editor.open(context, product);
  await editor.hitBreakpoint({ program: editor.file }, { path: editor.file, line: 2, column: 4 });
  assert.equal(await editor.value("[2]"), "1");
});

test("steps go both ways, and the loops are the frames", async (context) => {
  const editor = await Editor.paused(context, product);
  await assert.rejects(editor.ask("stepOut"), /not inside a loop/);
  assert.equal(await editor.move("next"), "step 1:3");
  assert.equal(await editor.move("stepIn"), "step 1:4");
  assert.equal(await editor.move("stepBack"), "step 1:3");
  const [{ id }] = await editor.mark({ line: 2, column: 6, hitCondition: "5" });
  assert.equal(await editor.move("continue"), "breakpoint 2:6");
  assert.deepEqual(editor.bodies("stopped").at(-1).hitBreakpointIds, [id]);
  const { stackFrames, totalFrames } = await editor.ask("stackTrace", { startFrame: 1, levels: 5 });
  assert.equal(totalFrames, 3);
  const frames = stackFrames.map((frame) => `${frame.line}:${frame.column} ${frame.name}`);
  assert.deepEqual(frames, ["2:1 loop, round 2", "1:3 loop, round 2"]);
  await editor.mark();
  assert.equal(await editor.move("stepOut"), "step 2:8");
  await editor.mark({ line: 2, column: 5, condition: "cell == 4" });
  assert.equal(await editor.move("reverseContinue"), "breakpoint 2:5");
  assert.equal(await editor.value("[2] + 'A'"), "69");
  assert.equal(await editor.move("reverseContinue"), "step 1:1");
});

test("places follow the client's bases and URIs, in UTF-16 units", async (context) => {
  const editor = await Editor.open(context, "😀\r\n😀 +>+");
  await editor.initializeRequest({ linesStartAt1: false, columnsStartAt1: false, pathFormat: "uri" });
  editor.file = pathToFileURL(editor.file).href;
  const [early] = await editor.mark({ line: 1, column: 4 });
  assert.deepEqual([early.verified, early.line, early.column, early.source.path], [true, 1, 4, editor.file]);
  const configured = editor.ask("configurationDone");
  assert.equal(await editor.move("launch", { program: editor.file }), "breakpoint 1:4");
  await configured;
  assert.equal(await editor.value("step"), "1");
});

test("a breakpoint that cannot be set says why, and the others hold", async (context) => {
  const editor = await Editor.paused(context, product);
  const marks = await editor.mark(
    { line: 9 },
    { line: 1, condition: "x = 1" },
    { line: 1, hitCondition: "%2" },
    { line: 2 },
  );
  assert.deepEqual(
    marks.map((mark) => mark.verified),
    [false, false, false, true],
  );
  assert.deepEqual(
    marks.map((mark) => mark.line),
    [9, 1, 1, 2],
  );
  assert.match(marks[0].message, /no command/);
  assert.match(marks[1].message, /No cell is named 'x'/);
  assert.match(marks[2].message, /hit count/);
  assert.equal(await editor.move("continue"), "breakpoint 2:1");
});

test("a run at full speed takes a pause, and a breakpoint without one", async (context) => {
  const editor = await Editor.paused(context, "+[>+<]");
  assert.match(await editor.move("continue"), /^endless /);
  assert.match(editor.bodies("stopped").at(-1).description, /never ends/);
  await editor.ask("continue");
  while (Number(await editor.value("step")) < 1e8);
  assert.equal(editor.bodies("stopped").length, 2);
  assert.match(await editor.move("pause"), /^pause /);
  await editor.ask("continue");
  const breakpoints = [{ line: 1, column: 5, condition: "cell == 7" }];
  assert.equal(await editor.move("setBreakpoints", { source: { path: editor.file }, breakpoints }), "breakpoint 1:5");
  assert.equal(await editor.value("cell"), "7");
});

test("requests that come right behind a short move see its end", async (context) => {
  const editor = await Editor.paused(context, product);
  const [, , step] = await Promise.all([editor.ask("next"), editor.ask("next"), editor.value("step")]);
  assert.equal(step, "55");
});

test("a long command in the console can be paused", async (context) => {
  const editor = await Editor.paused(context, "+[>+<]");
  const answer = editor.value("goto 999999999999999", "repl");
  await editor.waitForEvent("continued");
  assert.equal(await editor.move("pause"), "pause 1:1");
  assert.match(await answer, /Interrupted at step 0/);
});

test("the tape is paged, and its cells are named, set and watched", async (context) => {
  const editor = await Editor.paused(context, `<+${">".repeat(20_000)}+[-]`, {}, { names: { "-1": "left" } });
  await editor.mark({ line: 1, column: 20_004 });
  await editor.move("continue");
  const { scope, list } = await editor.variables("Tape", { filter: "indexed", start: 0, count: 2 });
  assert.deepEqual([scope.indexedVariables, list], [20_001, ["[-1] left=1", "[0]=0"]]);
  assert.deepEqual((await editor.variables("Tape", { start: 20_000, count: 100 })).list, ["[19999]=1"]);
  assert.equal((await editor.variables("Tape")).list.at(-1), "[19999]=1");
  assert.deepEqual((await editor.variables("Machine")).list, ["ptr=19999", "cell=1", "step=20003", "left=1"]);

  const cell = { variablesReference: scope.variablesReference, name: "[19999]" };
  await assert.rejects(editor.ask("setVariable", { ...cell, value: "256" }), /256 does not fit/);
  assert.equal((await editor.ask("setVariable", { ...cell, value: "'A'" })).value, "65");
  const { dataId } = await editor.ask("dataBreakpointInfo", cell);
  assert.equal((await editor.ask("setDataBreakpoints", { breakpoints: [{ dataId }] })).breakpoints[0].verified, true);
  assert.equal(await editor.move("continue"), "data breakpoint 1:20006");
  assert.equal(await editor.value("cell"), "64");
  assert.equal((await editor.ask("dataBreakpointInfo", { name: "step" })).dataId, null);
});

test("a fault is an exception that one can go back from", async (context) => {
  const editor = await Editor.paused(context, "+-\n-", { machine: { overflow: "error" } });
  assert.equal(await editor.move("continue"), "exception 2:1");
  assert.match((await editor.ask("exceptionInfo")).description, /cannot go below 0/);
  assert.equal(await editor.move("stepBack"), "step 1:2");
  assert.equal(await editor.move("continue"), "exception 2:1");
  assert.equal((await editor.until("exited", "continue")).exitCode, 1);
});

test("the console takes why, goto, last-change and origin", async (context) => {
  const editor = await Editor.paused(context, product, { stopAtEnd: true });
  assert.equal(await editor.move("continue"), "step 2:14");
  assert.match(await editor.value("why 2", "repl"), /12 = 6 × 2, rounds of the loop at 2:1/);
  assert.equal(await editor.move("evaluate", { expression: "origin 0", context: "repl" }), "goto 2:13");
  assert.equal(await editor.move("evaluate", { expression: "last-change 2", context: "repl" }), "goto 2:4");
  assert.equal(await editor.move("evaluate", { expression: "goto 3", context: "repl" }), "goto 1:4");
  assert.equal(await editor.value("step", "repl"), "3");
  await assert.rejects(editor.value("goto 5", "hover"), /No cell is named 'goto'/);
  await editor.move("continue");
  assert.equal(editor.output(), "\f");
  const { targets } = await editor.ask("completions", { text: "last", column: 5 });
  assert.deepEqual(targets, [{ label: "last-change", length: 4 }]);
});

test("the console feeds a program that asks", async (context) => {
  const editor = await Editor.paused(context, ",[.,]", { askForInput: true });
  assert.match((await editor.until("output", "continue")).output, /Type a line/);
  await editor.value("why", "repl");
  await editor.until("terminated", "evaluate", { expression: "^D", context: "repl" });
  assert.equal(editor.output(), "why\n");
});

test("a sidecar that the IDE wrote gives the machine, the input, the names and the breakpoint", async (context) => {
  const editor = await Editor.open(context, "");
  await editor.launch({ program: path.join(__dirname, "../released/sum.b") });
  assert.equal(await editor.move("configurationDone"), "breakpoint 3:4");
  assert.deepEqual([await editor.value("sum"), await editor.value("rest")], ["59", "5"]);
});

test("the launch wins over the sidecar, and that over the program", async (context) => {
  const sidecar = { machine: { syntax: "ook", memory: "7" }, input: { text: "s" } };
  const stored = await Editor.paused(context, "Ook. Ook!", { stopAtEnd: true }, sidecar);
  assert.equal(await stored.value("cell"), "7");
  await stored.move("stepIn");
  assert.equal(await stored.value("cell == 's'"), "1");
  const given = { stopAtEnd: true, machine: { memory: "9" }, input: "g" };
  const asked = await Editor.paused(context, "Ook. Ook!", given, sidecar);
  assert.equal(await asked.value("cell"), "9");
  await asked.move("continue");
  assert.equal(await asked.value("cell == 'g' && step == 1"), "1");
});

const twoOnALine = {
  breakpoints: [
    { line: 2, column: 3 },
    { line: 2, column: 6 },
  ],
};

test("a sidecar's breakpoints keep their columns in an editor that sends back only lines", async (context) => {
  const editor = await Editor.paused(context, product, {}, twoOnALine);
  const [kept] = await editor.mark({ line: 2 }, { line: 9 });
  assert.deepEqual([kept.line, kept.column], [2, 3]);
  assert.equal(await editor.move("continue"), "breakpoint 2:3");
  assert.equal(await editor.move("continue"), "breakpoint 2:6");
  await editor.mark({ line: 2 }, { line: 2, column: 3 });
  assert.equal(await editor.move("reverseContinue"), "breakpoint 2:3");
  assert.equal(await editor.move("reverseContinue"), "breakpoint 2:1");
  await editor.mark();
  await editor.until("terminated", "continue");
});

test("so they do when the editor still has that line from the last session", async (context) => {
  const editor = await Editor.open(context, product, twoOnALine);
  await editor.initializeRequest();
  await editor.mark({ line: 2 });
  await editor.launchRequest({ program: editor.file });
  assert.equal(await editor.move("configurationDone"), "breakpoint 2:3");
  assert.deepEqual(editor.bodies("breakpoint"), []);
});

for (const sourceModified of [true, false]) {
  test(`the run follows a saved edit, with sourceModified ${sourceModified}`, async (context) => {
    const editor = await Editor.paused(context, ",.>\n++", { input: "a" });
    const save = (text, line) => {
      fs.writeFileSync(editor.file, text);
      if (!sourceModified) fs.utimesSync(editor.file, new Date(), new Date(Date.now() + line * 60_000));
      return { source: { path: editor.file }, breakpoints: [{ line }], sourceModified };
    };
    await editor.move("evaluate", { expression: "goto 4", context: "repl" });
    const [refused] = (await editor.ask("setBreakpoints", save("[\n,.>\n++", 3))).breakpoints;
    assert.deepEqual([refused.verified, refused.line], [false, 3]);
    assert.match(refused.message, /1:1: Unmatched '\['/);
    assert.equal(await editor.move("setBreakpoints", save("a comment\n,.>\n-\n<.", 4)), "goto 3:1");
    assert.equal(await editor.move("continue"), "breakpoint 4:1");
    assert.deepEqual([await editor.value("cell"), editor.output()], ["255", "a"]);
  });
}

test("a launch that fails names the cause and the place, and can be repeated", async (context) => {
  const editor = await Editor.open(context, "+\n [");
  await assert.rejects(editor.ask("threads"), /first request must be initialize/);
  await assert.rejects(editor.launch({ program: editor.file }), /program\.b:2:2: Unmatched '\['/);
  await assert.rejects(editor.launchRequest({}), /program is missing/);
  await assert.rejects(editor.launchRequest({ program: `${editor.file}x` }), /Cannot read/);
  fs.writeFileSync(editor.file, "+");
  const machine = { "cell-bits": 9 };
  await assert.rejects(editor.launchRequest({ program: editor.file, machine }), /machine\.cell-bits cannot be '9'/);
  await assert.rejects(editor.ask("next"), /No program/);
  await assert.rejects(editor.ask("disassemble"), /not supported/);
  await editor.launchRequest({ program: editor.file });
});
