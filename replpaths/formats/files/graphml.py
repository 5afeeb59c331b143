"""GraphML, with the dialects of yEd, OSMnx and Graph Online."""

from xml.etree.ElementTree import Element

from replpaths.formats.draft import DIRECTED, Draft, counted
from replpaths.formats.files.node_attributes import describe_node
from replpaths.formats.files.xml_tree import parse_xml
from replpaths.formats.numerals import point
from replpaths.formats.weight_column import names_a_weight


class Keys:
    """The names and defaults of the attributes that a file declares."""

    def __init__(self, root: Element) -> None:
        self.names: dict[str, str] = {}
        self.defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}, "graph": {}}
        for key in root.iter("key"):
            name = self.names[key.get("id", "")] = key.get("attr.name") or key.get("id", "")
            for kind, defaults in self.defaults.items():
                if key.get("for", "all") in (kind, "all") and (value := key.findtext("default", "").strip()):
                    defaults[name] = value

    def read(self, element: Element) -> dict[str, str]:
        values = dict(self.defaults[element.tag])
        for data in element.findall("data"):
            if text := (data.text or "").strip():
                values[self.names.get(data.get("key", ""), data.get("key", ""))] = text
        return values


def parse(text: str) -> Draft:
    root = parse_xml(text, "graphml")
    graphs = root.findall("graph")
    graph, keys = graphs[0], Keys(root)
    draft = Draft(directed=DIRECTED.get(graph.get("edgedefault", "").lower()), mirrors_count=True)
    about = keys.read(graph)
    draft.graph_data = {end: about[end] for end in ("source", "target") if end in about}
    if "crs" in about:  # OSMnx, where edges also have speeds, times and bearings
        draft.weight = "length"
    _read_edges(graph, draft.directed, keys, draft)
    on_earth = any(mark in about.get("crs", "").lower() for mark in ("epsg:4326", "longlat"))
    for place, node in enumerate(graph.iter("node"), 1):
        if node.find("graph") is None or node.get("id") in draft.used:  # else only a frame around a group
            describe_node(draft, node.get("id", ""), _node_values(node, keys, on_earth), place)
    draft.note_further_graphs(len(graphs))
    if hyperedges := len(list(graph.iter("hyperedge"))):
        draft.notices.append(f"Not read: {counted(hyperedges, 'hyperedge')}.")
    heads = [(arrows.get("source"), arrows.get("target")) for arrows in graph.iter("Arrows")]
    if draft.directed and (odd := sum(source != "none" or target == "none" for source, target in heads)):
        edges = f"{counted(odd, 'edge')} drawn without a plain arrow"
        draft.notices.append(f"The file says directed, so {edges} run from source to target only.")
    draft.note_undeclared()
    return draft


def _captions(element: Element, tag: str) -> list[str]:
    """The texts that yEd draws on a node or an edge."""
    texts = ((label.text or "").strip() for data in element.findall("data") for label in data.iter(tag))
    return [text for text in texts if text]


def _node_values(node: Element, keys: Keys, on_earth: bool) -> dict[str, object]:
    values: dict[str, object] = {**node.attrib, **keys.read(node)}
    if captions := _captions(node, "NodeLabel") or _captions(node, "Label.Text"):
        values["label"] = captions[0]
    if on_earth:
        values |= {"longitude": values.get("x"), "latitude": values.get("y")}
    if place := _centre(node) or point(node.get("positionX"), node.get("positionY"), y_down=True):
        values["pos"] = list(place)
    return values


def _centre(node: Element) -> tuple[float, float] | None:
    for box in (box for data in node.findall("data") for box in data.iter("Geometry")):
        corner, size = point(box.get("x"), box.get("y")), point(box.get("width"), box.get("height")) or (0, 0)
        return corner and (corner[0] + size[0] / 2, -corner[1] - size[1] / 2)
    return None


def _read_edges(element: Element, directed: bool | None, keys: Keys, draft: Draft) -> None:
    """Each nested graph has a default direction of its own."""
    directed = DIRECTED.get(element.get("edgedefault", "").lower(), directed)
    for child in element:
        if child.tag == "edge":
            _read_edge(child, directed, keys, draft)
        _read_edges(child, directed, keys, draft)


def _read_edge(edge: Element, default: bool | None, keys: Keys, draft: Draft) -> None:
    own = {name: text.strip() for name, text in edge.items() if name != "useWeight" and names_a_weight(name)}
    values = own | keys.read(edge)
    if captions := _captions(edge, "EdgeLabel") or _captions(edge, "Label.Text"):
        values["label"] = " / ".join(captions)
    u, v = edge.get("source", edge.get("vertex1", "")), edge.get("target", edge.get("vertex2", ""))
    stated = (value for name, value in edge.items() if name.lower().removeprefix("is").startswith("direct"))
    directed = DIRECTED.get(next(stated, "").lower(), default)
    draft.add_edge(u, v, values, directed=directed)
