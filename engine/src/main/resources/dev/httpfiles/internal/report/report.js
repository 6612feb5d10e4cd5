
const MARKS = { failed: "✗", error: "!", passed: "✓", skipped: "–" };
const RANKS = { failed: 0, error: 0, passed: 1, skipped: 1 };
/** Only this many rows are drawn at a time, which keeps a long report quick. */
const PAGE = 200;

const byId = (id) => document.getElementById(id);
const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** A record belongs to the run and the file before it. */
function readRuns() {
  const runs = [];
  for (const line of byId("results").textContent.split("\n").filter(Boolean)) {
    const record = JSON.parse(line);
    const run = runs.at(-1);
    if ("run" in record) {
      runs.push({ start: record.run, time: 0, files: [], tests: [], coverage: [] });
    } else if ("file" in record) {
      run.files.push(record.file);
      run.time = Math.max(run.time, record.start - run.start + record.time);
    } else if ("test" in record) {
      const place = `${run.files.at(-1)}:${record.line}`;
      const words = [record.test, place, record.request, record.status, record.why].join("\n").toLowerCase();
      run.tests.push({ ...record, run, place, words });
    } else {
      run.coverage.push(record);
    }
  }
  return runs;
}

/** Forks of a build each cover a part of one description. */
function joinCoverage(runs) {
  const descriptions = new Map();
  for (const { coverage, operations } of runs.flatMap((run) => run.coverage)) {
    const joined = descriptions.get(coverage) ?? new Map();
    descriptions.set(coverage, joined);
    for (const { method, path, exercised, seen, unseen } of operations) {
      const name = `${method} ${path}`;
      const operation = joined.get(name) ?? { name, exercised, statuses: new Map() };
      joined.set(name, operation);
      operation.exercised ||= exercised;
      unseen.forEach((status) => operation.statuses.set(status, operation.statuses.get(status) ?? false));
      seen.forEach((status) => operation.statuses.set(status, true));
    }
  }
  return descriptions;
}

const allRuns = readRuns();
const view = { tests: [], state: "all", open: null };

async function openView(subject, render) {
  view.open = subject;
  for (const row of byId("list").children) row.setAttribute("aria-current", row.test === subject);
  byId("coverage").setAttribute("aria-pressed", subject instanceof Map);
  let content;
  try {
    content = await render(subject);
  } catch (failure) {
    content = element("p", "state error", failure.message);
  }
  if (view.open !== subject) return;
  byId("detail").replaceChildren(content);
  byId("detail").scrollTop = 0;
  revealFailedLine();
}

function rowView(test) {
  const row = button(`row ${test.state}`, () => openView(test, testView),
    element("b", "state", MARKS[test.state]), element("span", "name", test.test),
    element("span", "time quiet", test.status && `${test.status} · `, duration(test.time)), element("span", "place quiet", test.place),
    test.start && element("span", "track", bar("", test.start - test.run.start, test.time, test.run.time)),
    test.why && element("span", "why", test.why));
  row.setAttribute("aria-current", test === view.open);
  return Object.assign(row, { test, title: `${test.state}: ${test.request ?? test.test}` });
}

function addRows(tests, from) {
  byId("more")?.remove();
  byId("list").append(...tests.slice(from, from + PAGE).map(rowView));
  const left = tests.length - from - PAGE;
  if (left <= 0) return;
  const more = button("", () => addRows(tests, from + PAGE), `Show more (${left.toLocaleString("en")} left)`);
  byId("list").append(Object.assign(more, { id: "more" }));
}

function showList() {
  const terms = byId("search").value.toLowerCase().split(/\s+/);
  const found = view.tests.filter((test) => terms.every((term) => test.words.includes(term)));
  const inState = (state) => found.filter((test) => state === "all" || test.state === state);
  const states = ["all", ...Object.keys(MARKS)].filter((state) => state === "all" || state === view.state || inState(state).length > 0);
  byId("states").replaceChildren(...states.map((state) => {
    const filter = button(`state ${state}`, () => { view.state = state; showList(); }, `${state} ${inState(state).length.toLocaleString("en")}`);
    filter.setAttribute("aria-pressed", state === view.state);
    return filter;
  }));
  const shown = inState(view.state);
  byId("list").replaceChildren(shown.length > 0 ? "" : element("p", "quiet", "No test matches."));
  byId("list").scrollTop = 0;
  addRows(shown, 0);
}

function showRuns(runs) {
  view.tests = runs.flatMap((run) => run.tests).sort((a, b) => RANKS[a.state] - RANKS[b.state]);
  const bad = view.tests.filter((test) => RANKS[test.state] === 0).length;
  const passed = view.tests.filter((test) => test.state === "passed").length;
  const verdict = bad > 0 ? `${bad.toLocaleString("en")} of ${count(view.tests.length, "test")} failed` : `${count(passed, "test")} passed`;
  Object.assign(byId("verdict"), { textContent: verdict, className: bad > 0 ? "failed" : passed > 0 ? "passed" : "skipped" });
  document.title = `${verdict} · httpfiles`;
  const sum = (measure) => runs.reduce((total, run) => total + measure(run), 0);
  byId("totals").textContent = [count(sum((run) => run.files.length), "file"), duration(sum((run) => run.time)), new Date(runs[0].start).toLocaleString()].join(" · ");

  const coverage = joinCoverage(runs);
  const operations = [...coverage.values()].flatMap((byName) => [...byName.values()]);
  const percent = Math.floor((100 * operations.filter((operation) => operation.exercised).length) / operations.length);
  Object.assign(byId("coverage"), { hidden: operations.length === 0, textContent: `OpenAPI coverage ${percent}%`, onclick: () => openView(coverage, coverageView) });

  showList();
  byId("detail").replaceChildren();
  if (view.tests.length > 0) openView(view.tests[0], testView);
}

byId("plain").remove();
byId("main").hidden = false;
byId("runs").hidden = allRuns.length < 2;
byId("runs").append(new Option(`All ${allRuns.length} runs`), ...allRuns.map((run) => new Option(new Date(run.start).toLocaleString())));
byId("runs").addEventListener("change", ({ target }) => showRuns(target.selectedIndex === 0 ? allRuns : [allRuns[target.selectedIndex - 1]]));
byId("search").addEventListener("input", showList);
byId("list").addEventListener("keydown", (event) => {
  const next = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
  if (next.test) next.click();
});
showRuns(allRuns);
