export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --shade: #f3f5f7; --rule: #d8dde3; --ink: #1d232b; --dim: #59636f;
  --red: #c2262e; --red-bg: #ffe9e8; --green: #17743a; --green-bg: #e2f7e7;
  --amber: #8a5a00; --amber-bg: #fff1c2; --blue: #1259c3; --blue-bg: #e6f0ff; --violet: #7238c9;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1318; --card: #171c23; --shade: #1e252e; --rule: #333c48; --ink: #e2e7ed; --dim: #9aa5b2;
    --red: #ff8b85; --red-bg: #432024; --green: #6fd68c; --green-bg: #163523;
    --amber: #ecc15a; --amber-bg: #453812; --blue: #7db4ff; --blue-bg: #182c4a; --violet: #c6a2ff;
  }
}
* { box-sizing: border-box; }
body { max-width: 1700px; margin: 0 auto; padding: 18px 20px; background: var(--page); color: var(--ink);
  font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2, h3, p, pre, dl, dd, ul { margin: 0; padding: 0; }
code { font: 600 0.92em var(--mono); }
small { color: var(--dim); font-weight: 400; }
header { display: flex; flex-wrap: wrap; gap: 8px 48px; margin-bottom: 16px; padding-left: 14px;
  border-left: 5px solid var(--red); }
header.exit-0 { border-color: var(--green); }
header.exit-3 { border-color: var(--amber); }
header dl { flex: 1 1 420px; align-content: center; }
h1 { font-size: 24px; line-height: 1.25; }
h1 small { display: block; font-size: 13px; }
h2 { font-size: 15px; font-weight: 600; }
dl { display: grid; grid-template-columns: fit-content(40%) 1fr; gap: 1px 14px; font-size: 13px; }
dt { color: var(--dim); overflow-wrap: normal; }
dt::first-letter { text-transform: uppercase; }
dd, li { white-space: pre-wrap; }
input { width: 100%; padding: 8px 12px; font: inherit; color: inherit; }
input, .finding, .list, .notice { margin-bottom: 10px; background: var(--card); border: 1px solid var(--rule);
  border-radius: 8px; }
.list, .notice, .finding > summary { padding: 10px 14px; }
.list li { margin-top: 8px; list-style: none; }
.list p, summary p { margin-top: 2px; color: var(--dim); font-size: 13px; }
summary { cursor: pointer; }
.finding > summary { position: relative; padding-left: 32px; list-style: none; }
.finding > summary::before { content: "▸"; position: absolute; left: 13px; color: var(--dim); }
.finding[open] > summary::before { content: "▾"; }
.badge { padding: 1px 8px; border-radius: 10px; font-size: 12px; font-weight: 600; white-space: nowrap;
  color: var(--dim); background: var(--shade); }
.is-new, .is-error, .is-incomplete { color: var(--red); background: var(--red-bg); }
.is-warning, .is-inconclusive { color: var(--amber); background: var(--amber-bg); }
.is-fixed { color: var(--green); background: var(--green-bg); }

.row { display: flex; flex-wrap: wrap; gap: 12px; align-items: flex-start; padding: 0 14px 12px; }
.row:empty { display: none; }
.row > * { flex: 1 1 330px; min-width: 0; }
.row > .aligned { flex: 3 1 720px; }
.row > .column { flex: 2 1 480px; display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
.panel { border: 1px solid var(--rule); border-radius: 6px; overflow: hidden; }
h3 { display: flex; justify-content: space-between; gap: 12px; padding: 5px 10px; font-size: 12.5px;
  background: var(--shade); border-bottom: 1px solid var(--rule); }
h3 span { flex: 1; }
.code { font: 11.5px/1.5 var(--mono); white-space: pre-wrap; }
pre.code { padding: 8px 10px; }
.command { user-select: all; }
.line { display: grid; grid-template-columns: 5ch minmax(0, 1fr); gap: 10px; padding-right: 6px; }
.line i { color: var(--dim); font-style: normal; text-align: right; user-select: none; }
.line em { display: block; padding: 0 0 2px 4ch; color: var(--blue); font: 600 12px/1.4 system-ui, sans-serif; }
.line em::before { content: "↑ "; }
.line.wrong em { color: var(--amber); }
.noted, td.other { background: var(--blue-bg); }
.marker { color: var(--violet); }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); }
.old, .new { display: block; position: relative; min-height: 1.5em; padding: 0 6px 0 9ch; text-indent: -7ch; }
/* Long lines end in bookkeeping. Clicking a row shows them whole. */
.pair:not(:focus) > :not(.changed, .wrong) { overflow: hidden; white-space: pre; text-overflow: ellipsis; }
.old { border-right: 1px solid var(--rule); }
.gap { background: var(--shade); }
.old.changed { background: var(--red-bg); }
.new.changed { background: var(--green-bg); }
.changed::before { position: absolute; left: 5px; text-indent: 0; content: "+"; color: var(--green); }
.old.changed::before { content: "−"; color: var(--red); }
.code .wrong, td.wrong { background: var(--amber-bg); box-shadow: inset 3px 0 var(--amber); }
mark { color: inherit; background: none; font-weight: 700; }
.fold { padding: 1px 10px; color: var(--dim); background: var(--shade); font-family: system-ui, sans-serif; }
.steps { width: 100%; border-collapse: collapse; font-size: 13px; }
.steps th { padding: 3px 10px; color: var(--dim); font-weight: 400; text-align: left; overflow-wrap: normal; }
.steps td { width: 50%; padding: 3px 10px; border-left: 1px solid var(--rule); }
.steps td small { white-space: nowrap; }
.steps tbody tr { border-top: 1px solid var(--rule); }

.drawing { max-height: 1100px; padding: 8px; overflow: auto; }
.key::before { content: ""; display: inline-block; width: 20px; margin: 0 6px 3px 0; border-top: 2px solid var(--blue); }
.defs { position: absolute; width: 0; height: 0; }
.flow { display: block; margin: auto; font: 11px var(--mono); }
.flow rect { fill: var(--card); stroke: var(--dim); }
.flow text { fill: var(--ink); white-space: pre; }
.flow text:first-of-type { fill: var(--dim); }
.flow .taken rect { fill: var(--blue-bg); stroke: var(--blue); stroke-width: 1.5; }
.edge { fill: none; stroke: var(--dim); marker-end: url(#arrow); }
.edge.taken { stroke: var(--blue); stroke-width: 2.2; marker-end: url(#arrow-taken); }
#arrow { fill: var(--dim); }
#arrow-taken { fill: var(--blue); }

@media (max-width: 760px) {
  body { padding: 12px 8px; }
  .row { padding: 0 8px 10px; }
  .pair { display: block; }
  .pair .gap, .old:not(.changed) { display: none; }
  .old { border: 0; }
  .aligned h3 span { flex: none; }
  .aligned h3 span:first-child::before { content: "− "; color: var(--red); }
  .aligned h3 span:last-child::before { content: "+ "; color: var(--green); }
}
`;
