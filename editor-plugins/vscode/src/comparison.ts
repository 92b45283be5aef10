// A comparison as a page. It has no scripts, and loads nothing but its style sheet.
import { html, type Html, prose } from "./html";
import type { Comparison, Difference, Place, Row } from "./protocol";

const endings = {
  finishes: "finishes",
  raises: "raises",
  wrong: "goes wrong",
  limit: "hits a limit",
  stale: "stale jump",
};

function line(place: Place): string {
  return `line ${String(place.range.start.line)}`;
}

function verdictRow(row: Row, active: string): Html {
  return html`<tr class="${row.name === active ? "active" : ""}">
    <th>${row.name}</th>
    <td class="verdict ${row.verdict}">${row.verdict}</td>
    <td class="ending ${row.outcome ?? ""}">${row.outcome ? endings[row.outcome] : ""}</td>
    <td>
      ${prose(row.reason)}
      ${row.stop ? html`<p>Stops at ${line(row.stop)}: ${prose(row.stop.message)}</p>` : ""}
      ${row.output ? html`<pre>${row.output}</pre>` : ""}
    </td>
  </tr>`;
}

function differenceRows(difference: Difference): Html[] {
  const namesByType = new Map<string, string[]>();
  for (const [name, type] of Object.entries(difference.types)) {
    if (type !== null) {
      namesByType.set(type, [...(namesByType.get(type) ?? []), name]);
    }
  }
  const binding = html`<th rowspan="${String(namesByType.size)}" title="${difference.file}">
    <code>${difference.name}</code> <small>${line(difference)}</small>
  </th>`;
  return [...namesByType].map(
    ([type, names], index) => html`<tr>
      ${index === 0 ? binding : ""}
      <td><code>${type}</code></td>
      <td>${names.join(", ")}</td>
    </tr>`,
  );
}

function differenceTable(differences: Difference[]): Html {
  return html`<h2>Types that differ</h2>
    <table>
      <thead><tr><th>Binding</th><th>Type</th><th>Under</th></tr></thead>
      ${differences.flatMap(differenceRows)}
    </table>`;
}

export function comparisonPage(comparison: Comparison, styleSheet: string, origin: string): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src ${origin}" />
        <link rel="stylesheet" href="${styleSheet}" />
      </head>
      <body>
        <table>
          <thead><tr><th>Under</th><th>Verdict</th><th>Run</th><th>Reason</th></tr></thead>
          ${comparison.results.map((row) => verdictRow(row, comparison.active))}
        </table>
        ${comparison.differences.length > 0 ? differenceTable(comparison.differences) : ""}
      </body>
    </html>`.markup;
}
