"use strict";

/** Content only ever becomes text nodes, so nothing in a result can be taken for markup. */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children.flat(2)) {
    if (child || child === 0) node.append(child);
  }
  return node;
}

function button(className, onClick, ...children) {
  const node = element("button", className, children);
  node.addEventListener("click", onClick);
  return node;
}

function duration(millis) {
  if (millis >= 1000) return `${(millis / 1000).toFixed(2)} s`;
  return `${millis.toFixed(millis < 10 ? 1 : 0)} ms`;
}

function bar(className, start, length, whole) {
  const node = element("i", className);
  node.style.left = `${Math.min(98, (100 * start) / (whole || 1))}%`;
  node.style.width = `${(100 * length) / (whole || 1)}%`;
  return node;
}

const scripts = new Map();

window.httpfilesLoaded = (name, items) => scripts.get(name).resolve(items);

async function stored(place) {
  const [name, index] = place.split("#");
  if (!scripts.has(name)) {
    const script = {};
    script.items = new Promise((resolve, reject) => {
      const node = element("script");
      script.resolve = resolve;
      node.onload = node.onerror = () => reject(new Error(`Cannot load ${name}. Keep the folder store beside this page.`));
      node.src = name;
      document.head.append(node);
    });
    scripts.set(name, script);
  }
  return (await scripts.get(name).items)[index];
}

/** Indents by the tokens, as JSON.parse would round large numbers and fail on a masked one. */
function indented(json) {
  let depth = 0;
  const newLine = () => "\n" + "  ".repeat(Math.max(0, Math.min(depth, 40)));
  return json.trim().replace(/"[^"\\]*(?:\\[^][^"\\]*)*"?|\{\}|\[\]|[{}[\],:]\s*|\n\s*/g, (token) => {
    const mark = token.trim();
    if (mark === "{" || mark === "[") return depth++, mark + newLine();
    if (mark === "}" || mark === "]") return depth--, newLine() + mark;
    return mark === "," ? mark + newLine() : mark === ":" ? ": " : mark;
  });
}

function grid(headings, rows) {
  const head = element("tr", "", headings.map((heading) => element("th", "", heading)));
  return element("div", "box", element("table", "grid", head, rows.map((cells) => element("tr", "", cells))));
}

function fields(pairs) {
  const rows = pairs.map(({ name, value }) => element("tr", "", element("th", "", name), element("td", "", value)));
  return element("table", "fields", rows);
}

function comparison(problem) {
  const sides = ({ expected, actual }) => [
    expected === undefined ? element("td", "quiet", "absent") : element("td", "good", expected),
    actual === undefined ? element("td", "quiet", "absent") : element("td", "bad", actual),
  ];
  if (problem.differences) {
    const rows = problem.differences.map((difference) => [element("td", "", difference.path), sides(difference)]);
    return [grid(["path", "expected", "actual"], rows), problem.more > 0 && element("div", "quiet", `and ${problem.more} more`)];
  }
  const long = problem.expected !== undefined && problem.expected.length + problem.actual.length > 40;
  return long && grid(["expected", "actual"], [sides(problem)]);
}

function problemView(problem, state) {
  const message = problem.differences ? problem.message.split("\n")[0] : problem.message;
  return element("div", `problem ${state}`, element("pre", "", message), element("div", "quiet", problem.place),
    problem.fix && element("div", "", `Fix: ${problem.fix}`), comparison(problem));
}

function sourceView(detail, source) {
  const failed = new Set(detail.problems.map((problem) => problem.line));
  const passed = new Set(detail.attempts.at(-1)?.passed);
  const box = element("div", "source box");
  const show = (from, to) => {
    box.replaceChildren();
    for (let number = from; number <= Math.min(to, source.lines.length); number++) {
      const state = failed.has(number) ? "failed" : passed.has(number) ? "passed" : "";
      const line = element("div", state, source.lines[number - 1]);
      line.dataset.line = number;
      line.dataset.mark = MARKS[state] ?? " ";
      box.append(line);
    }
  };
  const marked = [detail.from, detail.to, ...failed, ...passed].filter((line) => line > 0).sort((a, b) => a - b);
  show(Math.max(1, marked[0] - 1), marked.at(-1) + 3);
  const whole = button("", () => { show(1, Infinity); whole.remove(); revealFailedLine(); }, "Whole file");
  return [element("h3", "", "Source", whole), box];
}

function revealFailedLine() {
  const line = document.querySelector(".source .failed");
  if (line) line.parentNode.scrollTop = line.offsetTop - line.parentNode.offsetTop - line.parentNode.clientHeight / 2;
}

function waterfall(hops) {
  const total = (hop) => Object.values(hop.phases).reduce((sum, time) => sum + time, 0);
  const whole = hops.reduce((end, hop) => Math.max(end, hop.start - hops[0].start + total(hop)), 0);
  const sums = new Map();
  const rows = hops.map((hop) => {
    let reached = hop.start - hops[0].start;
    const bars = Object.entries(hop.phases).filter(([, time]) => time > 0).map(([phase, time]) => {
      sums.set(phase, (sums.get(phase) ?? 0) + time);
      reached += time;
      return Object.assign(bar(phase, reached - time, time, whole), { title: `${phase} ${duration(time)}` });
    });
    return [element("span", "", `${hop.status} ${hop.request.first}`), element("div", "track", bars), element("span", "quiet", duration(total(hop)))];
  });
  const legend = [...sums].map(([phase, time]) => element("span", phase, `${phase} ${duration(time)}`));
  return [element("h3", "", "Timing"), element("div", "waterfall", rows), element("div", "legend quiet", legend)];
}

function messageView(title, message) {
  const isJson = message.json && /^\s*[[{]/.test(message.body);
  return element("section", "", element("h3", "", title), element("div", "box", element("div", "first", message.first),
    fields(message.headers), message.body && element("pre", "", isJson ? indented(message.body) : message.body)));
}

function attemptView(attempt) {
  const copy = navigator.clipboard && button("", () => navigator.clipboard.writeText(attempt.curl), "Copy");
  return element("div", "",
    attempt.hops.map((hop) => element("div", "pair", messageView("Request", hop.request), messageView("Response", hop.response))),
    attempt.unanswered && [element("h3", "", "Request"), element("pre", "box", attempt.unanswered)],
    attempt.captures.length > 0 && [element("h3", "", "Captures"), element("div", "box", fields(attempt.captures))],
    attempt.curl && [element("h3", "", "Send it again", copy), element("pre", "box", attempt.curl)]);
}

function earlierTry(attempt, index) {
  const node = element("details", "", element("summary", "", `Try ${index + 1}`));
  node.addEventListener("toggle", () => node.append(attemptView(attempt)), { once: true });
  return node;
}

async function testView(test) {
  const detail = await stored(test.detail);
  const source = await stored(detail.source);
  const hops = detail.attempts.flatMap((attempt) => attempt.hops);
  const lines = (title, texts) => texts.length > 0 && [element("h3", "", title), element("pre", "box", texts.join("\n"))];
  return element("div", "", element("h2", "", test.test),
    element("div", "quiet", element("b", `state ${test.state}`, test.state), ` · ${source.name}:${test.line} · ${duration(test.time)}`,
      test.state === "skipped" && ` · ${test.why}`),
    detail.problems.map((problem) => problemView(problem, test.state)), lines("Warnings", detail.warnings),
    sourceView(detail, source), hops.length > 0 && waterfall(hops), detail.attempts.slice(-1).map(attemptView),
    lines("Log", detail.log), detail.attempts.slice(0, -1).map(earlierTry));
}

function coverageView(descriptions) {
  return element("div", "", element("h2", "", "OpenAPI coverage"), [...descriptions].map(([name, byName]) => {
    const operations = [...byName.values()].sort((a, b) => a.exercised - b.exercised);
    const rows = operations.map((operation) => {
      const state = operation.exercised ? "passed" : "failed";
      const statuses = [...operation.statuses].sort().map(([status, seen]) => element("span", `chip ${seen ? "good" : "bad"}`, `${MARKS[seen ? "passed" : "failed"]} ${status}`));
      return [element("td", "", element("span", `state ${state}`, MARKS[state]), ` ${operation.name}`), element("td", "", statuses)];
    });
    const called = operations.filter((operation) => operation.exercised).length;
    return [element("p", "", element("b", "", name), `: ${called} of ${operations.length} operations called`), grid(["operation", "statuses seen"], rows)];
  }));
}
