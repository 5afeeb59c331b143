// What a frame is about, which the camera must hold and which gets its names first.

/** The `subject` and the `second` bodies, the `arcs` that are lit, and those as `lines` between bodies. */
export function subjectOf(frame, world, plan) {
  const { scene } = world;
  const bodiesOf = (ports) =>
    [...new Set(ports.map((port) => plan.byNode.get(world.nodeOf(port))))].filter(Boolean);
  const endsOf = (arcs) => arcs.flatMap((arc) => scene.arcs[arc].slice(0, 2));
  const lit = frame.lit.flatMap(({ arcs }) => arcs);
  // The prefix and the suffix of a route are not what it is about.
  const offPath = lit.filter((arc) => !world.onPath.has(scene.arcs[arc][3]));
  const arcs = [...frame.failed, ...(offPath.length ? offPath : lit)];
  const ports = [...endsOf(arcs), ...frame.lit_edges.flatMap(({ tail, head }) => [tail, head])];
  const band = frame.strip.bands.find(({ current }) => current);
  const bucket = band ? scene.path.slice(band.first, band.last + 1) : [];
  const named = [
    ...new Set([
      ...mentioned(frame, world, plan),
      ...bodiesOf([...frame.marked, ...ports, ...frame.in_sight]),
    ]),
  ];
  const lines = [
    ...arcs.map((arc) => scene.arcs[arc].slice(0, 2)),
    ...frame.lit_edges.map(({ tail, head }) => [tail, head]),
  ];
  return {
    subject: named.length ? named : bodiesOf(bucket),
    second: bodiesOf([
      ...frame.view.folds.map(({ port }) => port),
      ...endsOf(lit),
      ...bucket,
      scene.path[0],
      scene.path.at(-1),
      ...frame.view.sampled,
    ]),
    arcs: [...arcs, ...lit],
    lines: lines.map(bodiesOf).filter((ends) => ends.length === 2),
  };
}

/** The bodies that the words name. */
function mentioned({ named }, world, plan) {
  return plan.bodies.filter(({ node }) => named.includes(node));
}
