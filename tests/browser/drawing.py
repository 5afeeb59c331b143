"""Every way in which the drawn graph, and the strip under it, can be hard to read."""

MOST_LIT = 45  # edges; more than this are a pattern, and need not each be read

# Rectangles on the screen, for the scripts below and for tests.
GEOMETRY = """
  const stage = document.querySelector("[data-stage]");
  const all = (selector) => [...stage.parentNode.querySelectorAll(selector)]
    .filter((e) => e.checkVisibility({visibilityProperty: true}));
  const rect = (e) => e.getBoundingClientRect();
  const outline = (node) => rect(node.querySelector("rect, circle, ellipse"));
  const lines = (selector) => all(selector).flatMap((path) => {
    const toScreen = path.getScreenCTM();
    const {a, d, e, f} = toScreen;  // the stage only scales and shifts
    const point = (text) => (([x, y]) => ({x: a * x + e, y: d * y + f}))(text.split(" "));
    return path.getAttribute("d").split("M").slice(1).map((line) => line.split("L").map(point));
  });
  const gap = ({left, right, top, bottom}, line) => {
    let least = Infinity;
    for (let i = 1; i < line.length; i++) {
      const {x: x0, y: y0} = line[i - 1], dx = line[i].x - x0, dy = line[i].y - y0;
      const steps = Math.ceil(Math.hypot(dx, dy) / 2) || 1;
      for (let k = 0; k <= steps; k++) {
        const x = x0 + dx * k / steps, y = y0 + dy * k / steps;
        const across = Math.max(left - x, 0, x - right), down = Math.max(top - y, 0, y - bottom);
        least = Math.min(least, across * across + down * down);
      }
    }
    return Math.sqrt(least);
  };
"""

DRAWING_FLAWS = f"""() => {{
  {GEOMETRY}
  const flaws = [];
  const room = rect(stage.parentNode);
  // A DOMRect is slow to read in a loop.
  const plain = ({{left, right, top, bottom, height}}) => ({{left, right, top, bottom, height}});
  const nameOf = (e) => e.parentNode.dataset.node ?? e.textContent + e.parentNode.textContent;
  const named = (e) => [nameOf(e), plain(rect(e)), e];
  const written = ".node:not(.dot) > .outline, .weight rect, .node .name";
  const boxes = all(`.front :is(${{written}}), .strip :is(.value, .tag, .row-heading)`).map(named);
  // A line of text is higher than its letters.
  const slack = (box, e) => (e.tagName === "text" ? 0.15 * box.height : 0.75);
  boxes.forEach(([name, a, e], i) => boxes.slice(i + 1).forEach(([other, b, f]) => {{
    const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
    const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
    if (across > 1.5 && down > slack(a, e) + slack(b, f)) flaws.push(`${{name}} overlaps ${{other}}`);
  }}));
  for (const [name, box] of [...boxes, ...all(".front .dot > .outline, .figure text").map(named)]) {{
    const out = [room.left - box.left, box.right - room.right, room.top - box.top, box.bottom - room.bottom];
    if (Math.max(...out) > 3) flaws.push(`${{name}} leaves the stage`);
  }}
  for (const e of all(".strip :is(.cell, .bar)")) {{
    if (!e.querySelector(".value")?.textContent) flaws.push("a number is blank");
  }}
  const unit = parseFloat(getComputedStyle(stage).fontSize) / 16;
  const small = room.width < 600 * unit || room.height < 400 * unit;
  for (const e of all("svg text")) {{
    const {{a, b}} = e.getScreenCTM();
    const size = parseFloat(getComputedStyle(e).fontSize) * Math.hypot(a, b);
    if (size < (small ? 11.9 : 15.9)) flaws.push(`${{e.textContent}} is ${{size.toFixed(1)}} px`);
  }}
  return flaws;
}}"""

# Too slow for every step of every lesson, and too strict for a map.
EDGE_FLAWS = f"""() => {{
  {GEOMETRY}
  const flaws = [];
  const edges = lines("[data-stage] .arcs:not(.faint) [data-edges]");
  const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  for (const line of edges) {{
    if (apart(line[0], line.at(-1)) < 12) flaws.push("an edge is a stub");
  }}
  for (const node of all(".front .node")) {{
    const {{left, right, top, bottom, height}} = outline(node), rim = height / 4;
    const core = {{left: left + rim, right: right - rim, top: top + rim, bottom: bottom - rim}};
    if (edges.some((line) => gap(core, line) === 0)) flaws.push(`an edge runs over ${{node.dataset.node}}`);
  }}
  // A lit edge lies on its own plain one, and the two ways of a split edge run side by side.
  const alike = (a, b) => [b, b.toReversed()].some((c) => apart(a[0], c[0]) + apart(a.at(-1), c.at(-1)) < 90);
  for (const weight of all(".front .weight:not(.path, .along, .failed, .faint, :has(.leader))")) {{
    const box = rect(weight.querySelector("rect"));
    const [own, ...others] = edges.map((line) => [gap(box, line), line]).sort((a, b) => a[0] - b[0]);
    const rival = others.find(([, line]) => !alike(line, own[1]));
    if (own[0] > 1 && rival?.[0] < own[0] + 3) flaws.push(`${{weight.textContent}} floats between two edges`);
  }}
  return flaws;
}}"""

# What a step has drawn, for `missing`.
DRAWN = """() => {
  const texts = (selector, of) => [...document.querySelectorAll(`[data-stage] ${selector}`)].map(of);
  return {
    drawn: texts(".node", (node) => node.dataset.node),
    names: texts(".node:is(:has(.name), :not(.dot, .in, .out, .fold))", (node) => node.dataset.node),
    ins: texts(".node.in", (node) => node.dataset.node),
    outs: texts(".node.out", (node) => node.dataset.node),
    weights: texts(".weight", (weight) => weight.textContent),
  };
}"""


def missing(frame, scene, seen):
    """What the step needs but has not drawn."""
    if frame.figure:
        return
    names = (*scene.names, *(scene.names[node] for node in scene.path))
    lit = [] if frame.view.shrunk else [scene.arcs[arc][:3] for each in frame.lit for arc in each.arcs]
    edges = {*lit, *((edge.tail, edge.head, edge.label) for edge in frame.lit_edges)}
    edges = edges if len(edges) <= MOST_LIT else ()
    subject = {names[port] for port in (*frame.marked, *(port for edge in edges for port in edge[:2]))}
    subject |= {names[node] for node in (*frame.named, scene.path[0], scene.path[-1])} & set(seen["drawn"])
    yield from (f"{name} has no name" for name in subject - set(seen["names"]))
    yield from (f"the weight {w} is missing" for *_, w in edges if len(w) < 8 and w not in seen["weights"])
    if not frame.view.shrunk:
        yield from (f"{names[node]} is gone" for node in scene.path if names[node] not in seen["drawn"])
        split = {names[scene.path[index]] for index in frame.view.split}
        yield from (f"{name} is not split" for name in split - (set(seen["ins"]) & set(seen["outs"])))


def tangles(page):
    """As the stage has drawn them: the pairs of lines that cross, and the lines that run over a node."""
    return page.evaluate(f"""() => {{
  {GEOMETRY}
  const nodes = all(".front .node").map(outline);
  const nodeAt = (end) => nodes.reduce((a, b) => (gap(a, [end, end]) <= gap(b, [end, end]) ? a : b));
  const edges = lines("[data-stage] [data-edges]").map((line) => [line, [line[0], line.at(-1)].map(nodeAt)]);
  const side = (p, q, r) => (q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x);
  const parts = (a, b, c, d) => side(a, b, c) !== side(a, b, d);
  const cross = (one, other) => one.some((b, i) => i && other.some((d, k) => k
    && parts(one[i - 1], b, other[k - 1], d) && parts(other[k - 1], d, one[i - 1], b)));
  const core = ({{left, right, top, bottom, height}}, rim = height / 7) =>
    ({{left: left + rim, right: right - rim, top: top + rim, bottom: bottom - rim}});
  let [crossings, overNodes] = [0, 0];
  edges.forEach(([line, ends], i) => {{
    const apart = edges.slice(i + 1).filter(([, others]) => !others.some((node) => ends.includes(node)));
    crossings += apart.filter(([other]) => cross(line, other)).length;
    overNodes += nodes.filter((node) => !ends.includes(node) && gap(core(node), line) === 0).length;
  }});
  return [crossings, overNodes];
}}""")
