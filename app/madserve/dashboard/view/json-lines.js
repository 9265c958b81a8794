// The service names a document's faulty field, such as variables[2].start. This finds its line.

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:\n]|[^\s{}[\],:"]+/g;

// The line of the field or, if the document lacks it, of the nearest part that should hold it.
export function lineOfField(text, field) {
  const wanted = field.toLowerCase().match(/[^.[\]]+/g) ?? [];
  const open = [];
  let line = 1;
  let best = { depth: 0, line: null };
  for (const [token] of text.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (token === "\n") line++;
    else if (token === "}" || token === "]") open.pop();
    else if (token === "," && inner) inner.place = inner.isList ? inner.place + 1 : null;
    else if (token !== ":") {
      if (inner?.place === null) inner.place = token.slice(1, -1).toLowerCase();
      const isOnPath = open.every(({ place }, depth) => String(place) === wanted[depth]);
      if (isOnPath && open.length > best.depth) best = { depth: open.length, line };
      if (token === "{") open.push({ isList: false, place: null });
      if (token === "[") open.push({ isList: true, place: 0 });
    }
  }
  return best.line;
}
