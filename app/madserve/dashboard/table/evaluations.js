// The table of evaluations. The service sorts and filters the whole run, and sends one page.

import { openEvaluation } from "../run/evaluation.js";
import { Reading } from "../service/reading.js";
import { h, redraw } from "../view/dom.js";
import { count } from "../view/format.js";
import { card, clipped, nothing } from "../view/parts.js";
import { errorLine } from "../view/states.js";
import { columnsOf } from "./columns.js";
import { filtersOf } from "./filters.js";

const PAGE = 25;
const POINT = { field: "id", name: "Point", isText: true, isDescending: true };

export function evaluationsPanel(context) {
  const { feed, page, signal } = context;
  let [columns, filters] = [null, null];
  let order = "-id";
  let skipped = 0;
  // Past the first page, the last result that is listed, so that new ones cannot shift the rows.
  let until = null;
  // The state of the run that the table has been asked to show.
  let followed = {};
  const reading = new Reading(signal, draw);
  const newer = h("button.small", { hidden: true, onclick: startOver }, "Show newer results");
  const { element, body } = card("Evaluations", 12, newer);
  const [error, rows, pager] = [errorLine(), h("div"), h("div.actions.pager")];
  element.classList.add("evaluations");

  function update() {
    if (!filters) {
      columns = columnsOf(feed.run);
      filters = filtersOf(columns, startOver);
      body.append(filters.element, error, rows, pager);
    }
    const isAmended = feed.run.amendments !== followed.amendments;
    if (isAmended || !isInUse()) follow();
    read(isAmended);
  }

  // Rows must not move under the pointer or the focus.
  function isInUse() {
    return (
      until !== null || page.querySelector("dialog, .evaluations tbody:is(:hover, :focus-within)")
    );
  }

  function follow() {
    followed = {
      amendments: feed.run.amendments,
      time: feed.run.updated_at,
      last: feed.trace.last,
    };
  }

  function read(isUrgent) {
    const query = new URLSearchParams([
      ...Object.entries({ sort: order, after: skipped, limit: PAGE }),
      ...(until === null ? [] : [["where", `sequence<=${until}`]]),
      ...filters.query(),
    ]);
    reading.want(`${feed.path}/evaluations?${query}`, JSON.stringify(followed), isUrgent);
    draw();
  }

  function startOver() {
    [skipped, until] = [0, null];
    follow();
    read(true);
  }

  function turnTo(place) {
    // On a phone, the first row is many screens above the buttons.
    if (rows.offsetHeight > 2 * innerHeight) rows.scrollIntoView();
    if (place === 0) return startOver();
    [skipped, until] = [place, until ?? reading.value.last];
    read(true);
  }

  function sortBy({ field, isDescending }) {
    const [first, second] = isDescending ? [`-${field}`, field] : [field, `-${field}`];
    order = order === first ? second : first;
    startOver();
  }

  function heading(column) {
    const sort = { [column.field]: "ascending", [`-${column.field}`]: "descending" }[order];
    return h(
      column.isText ? "th" : "th.number",
      { scope: "col", "aria-sort": sort },
      h(
        "button",
        { onclick: () => sortBy(column), "data-key": column.field },
        clipped(column.name),
      ),
    );
  }

  function line(row, shown) {
    const label = { "aria-label": `Open point ${row.id}`, "data-key": `Open ${row.id}` };
    const open = h("button.link", label, row.id);

    // The button's click comes here too. One that ends a selection of text opens nothing.
    function onclick({ target }) {
      if (target !== open && !getSelection().isCollapsed) return;
      open.focus({ preventScroll: true });
      openEvaluation(context, row);
    }

    const cell = ({ isText, name, cell: content }) =>
      h(isText ? "td" : "td.number", { "data-label": name }, content(row));
    return h("tr", { onclick }, h("td", { "data-label": POINT.name }, open), shown.map(cell));
  }

  function draw() {
    const reply = reading.value;
    error.textContent = reading.error?.message ?? "";
    newer.hidden = !isInUse() || feed.trace.last <= (until ?? followed.last);
    rows.ariaBusy = reading.isBusy;
    if (!reply) return;
    // An amendment may have emptied the last page.
    if (!reading.isBusy && skipped > lastPage(reply)) return turnTo(lastPage(reply));
    const shown = columns.filter(({ isSpare, field }) => !isSpare || filters.isLimited(field));
    redraw(rows, [reply.items, order, shown.length, feed.trace.length > 0], () => {
      if (!reply.items.length) {
        return nothing(feed.trace.length ? "No result matches." : "There is no result yet.");
      }
      const head = h("thead", h("tr", [POINT, ...shown].map(heading)));
      const lines = reply.items.map((row) => line(row, shown));
      return h("div.scroll", h("table.reflow", head, h("tbody", lines)));
    });
    if (!reading.isBusy)
      redraw(pager, [skipped, reply.total], () => reply.total > 0 && turners(reply));
  }

  function turners(reply) {
    const end = lastPage(reply);
    const places = { First: 0, Previous: skipped - PAGE, Next: skipped + PAGE, Last: end };
    const range = `${count(skipped + 1)} to ${count(skipped + reply.items.length)}`;
    return [
      h("small", `${range} of ${count(reply.total)}`),
      end > 0 &&
        Object.entries(places).map(([text, place]) => {
          // Not `disabled`, which would drop the focus.
          const isOff = place < 0 || place > end || place === skipped;
          const onclick = () => isOff || turnTo(place);
          return h(
            "button.small",
            { onclick, "aria-disabled": String(isOff), "data-key": text },
            text,
          );
        }),
    ];
  }

  return { element, update };
}

function lastPage({ total }) {
  return Math.max(Math.ceil(total / PAGE) - 1, 0) * PAGE;
}
