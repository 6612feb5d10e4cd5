// The bridge to Java and the event loop. This file and client.js are loaded as one module.
// Each other file here is the body of a function of `host`, loaded on first use. Those are joined
// into one line, so they end each statement with a semicolon and have only whole-line comments.

const invoke = globalThis.java_invoke;
const evaluate = eval;
const { parse, stringify, rawJSON } = JSON;
const { defineProperty } = Object;
for (const name of ['java_invoke', 'Javy', 'plugin']) delete globalThis[name];

// Puts back the integers that parsing has rounded. Each path is their digits, and then the keys that lead there.
function restoreDigits(value, paths) {
  const root = { '': value };
  for (const path of paths) {
    let owner = root;
    let key = '';
    for (let i = 1; i < path.length; i++) {
      owner = owner[key];
      key = path[i];
    }
    owner[key] = BigInt(path[0]);
  }
  return root[''];
}

function call(name, ...parts) {
  const reply = invoke(name, '', stringify(parts));
  const text = reply.slice(1);
  const kind = reply[0];
  if (kind === 'j') return parse(text);
  if (kind === 't') return text;
  if (kind === 'J') return restoreDigits(parse(text.slice(text.indexOf('\n'))), parse(text.slice(0, text.indexOf('\n'))));
  if (kind === 'b') return new Uint8Array(parse(text));
  const [message, refusal] = parse(text);
  throw defineProperty(new Error(message), 'refusal', { value: refusal });
}

function compile(code) {
  const compiled = evaluate(code);
  return compiled;
}

const libraries = {};
const library = name => (libraries[name] ??= compile(call('library', name))(host));

function hide(target, name, value) {
  defineProperty(target, name, { value, writable: true, configurable: true });
}

function onDemand(name, get) {
  defineProperty(globalThis, name, { get, set: value => hide(globalThis, name, value), configurable: true });
}

hide(BigInt.prototype, 'toJSON', function () { return rawJSON(String(this)); });
JSON.parse = (text, reviver) => {
  // Scripts written for a server that labelled JSON as text parse the body themselves.
  if (typeof text === 'object' && text !== null && text === host.body) return text;
  const value = parse(text, reviver);
  return reviver || !(text?.length > 15) ? value : restoreDigits(value, call('largeIntegers', String(text)));
};
// Every session starts from one memory image, and would get the same numbers from the engine.
Math.random = () => call('random');

const EXIT = Symbol('client.exit()');
const Native = Promise;
const handled = new WeakSet();
const timers = new Map();
let rejections = [];
let failures = [];
let busy = false;
let observing = false;
let lastTimer = 0;

// The engine does not report unhandled rejections, so scripts get promises that do.
globalThis.Promise = class Promise extends Native {
  constructor(executor) {
    super(executor);
    busy = observing = true;
    super.then(undefined, reason => rejections.push([this, reason]));
    observing = false;
  }
  then(onValue, onError) {
    handled.add(this);
    busy = true;
    return super.then(onValue, onError);
  }
  static get [Symbol.species]() { return observing ? Native : this; }
  static [Symbol.hasInstance](value) { return Object.prototype.isPrototypeOf.call((this === Watched ? Native : this).prototype, value); }
};
const Watched = globalThis.Promise;
hide(globalThis, '__watch', promise => new Watched((resolve, reject) => promise.then(resolve, reject)));

function schedule(action, delay, parts, repeats) {
  if (typeof action !== 'function') throw new TypeError('a timer needs a function');
  const period = Math.min(Math.max(Math.ceil(delay) || 0, 0), 2 ** 31 - 1);
  timers.set(++lastTimer, { id: lastTimer, action, parts, period, repeats, due: clock + period });
  return lastTimer;
}

// Timers are ordered by the time waited so far, so their order does not hang on the machine's speed.
let clock = 0;

function fireNextTimer() {
  let next;
  for (const timer of timers.values()) if (!next || timer.due < next.due) next = timer;
  call('wait', next.due - clock);
  clock = next.due;
  if (next.repeats) next.due += next.period || 1;
  else timers.delete(next.id);
  busy = true;
  next.action(...next.parts);
}

globalThis.setTimeout = (action, delay, ...parts) => schedule(action, delay, parts, false);
globalThis.setInterval = (action, delay, ...parts) => schedule(action, delay, parts, true);
globalThis.setImmediate = (action, ...parts) => schedule(action, 0, parts, false);
globalThis.clearTimeout = globalThis.clearInterval = globalThis.clearImmediate = id => void timers.delete(id);
globalThis.queueMicrotask = action => void Watched.resolve().then(() => action());
globalThis.sleep = delay => new Watched(resolve => schedule(resolve, delay, [], false));

const show = value => (typeof value === 'string' ? value : library('inspect')(value));

function record(thrown) {
  failures.push(library('failure')(thrown));
}

let ended = false;

function fail(thrown) {
  ended = true;
  if (thrown !== EXIT) record(thrown);
}

// Runs an action with all the promises and timers that it starts. Java runs promise jobs at each yield.
function* attempt(action) {
  let value;
  let pending = false;
  failures = [];
  ended = false;
  try {
    value = action();
    if (typeof value?.then === 'function') {
      pending = busy = true;
      value.then(result => { pending = false; value = result; }, thrown => { pending = false; fail(thrown); });
    }
  } catch (thrown) {
    fail(thrown);
  }
  while (busy || (timers.size && !ended)) {
    if (busy) {
      yield;
      busy = false;
      for (const [promise, reason] of rejections) if (!handled.has(promise)) fail(reason);
      rejections = [];
    } else {
      try { fireNextTimer(); } catch (thrown) { fail(thrown); }
    }
  }
  if (ended) timers.clear();
  else if (pending) failures.push([false, 'it never finishes: it waits for a promise that nothing settles', '']);
  return value;
}

const units = [];
let tests = [];
let inTest = false;
let checked = false;

function start(job) {
  // A text that does not compile is kept, to fail in the same way each time.
  if (job.code) units[job.id] = job.code;
  if (typeof units[job.id] === 'string') units[job.id] = compile(units[job.id]);
  if (job.expression) return library('expression')(units[job.id]);
  return job.links ? library('modules').run(units[job.id], job) : (0, units[job.id])();
}

function* perform(job) {
  tests = [];
  inTest = checked = false;
  host.scene = {};
  host.body = undefined;
  globalThis.response = job.status ? new ScriptResponse(job.status) : undefined;
  globalThis.client = client;
  globalThis.request = request;
  const value = yield* attempt(() => start(job));
  const sound = failures.length === 0;
  if (checked) call('outside', []);
  if (!sound) call('outside', failures);
  inTest = true;
  for (let i = 0; i < tests.length; i++) {
    yield* attempt(tests[i].body);
    call('finish', tests[i].id, failures);
  }
  call('done', job.expression && sound ? value[0] : null);
}

let running;
defineProperty(globalThis, '__step', {
  value() {
    if (!running) {
      const job = call('job');
      if (job.libraries) return job.libraries.forEach(library);
      running = perform(job);
    }
    if (running.next().done) running = undefined;
  },
});

