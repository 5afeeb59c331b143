"""GEXF, the format of Gephi."""

from xml.etree.ElementTree import Element

from replpaths.formats.draft import Draft
from replpaths.formats.files.node_attributes import describe_node
from replpaths.formats.files.xml_tree import parse_xml

_DIRECTED = {"directed": True, "undirected": False, "mutual": False, "dir": True, "sim": False, "dou": False}


def parse(text: str) -> Draft:
    graph = parse_xml(text, "gexf").findall("graph")[0]
    # The format itself makes a graph undirected unless it says otherwise.
    draft = Draft(directed=_DIRECTED.get(graph.get("defaultedgetype", "").lower(), False), mirrors_count=True)
    attributes = _declared(graph, "node")
    for place, node in enumerate(graph.iter("node"), 1):
        values = _values(node, *attributes) | {"label": node.get("label", "")}
        for position in node.findall("position"):
            values |= position.attrib
        describe_node(draft, node.get("id", ""), values, place)
    attributes = _declared(graph, "edge")
    for edge in graph.iter("edge"):
        own = {key: value.strip() for key, value in edge.items() if key in ("weight", "label")}
        u, v, directed = edge.get("source", ""), edge.get("target", ""), edge.get("type", "").lower()
        draft.add_edge(u, v, own | _values(edge, *attributes), directed=_DIRECTED.get(directed))
    if "weight" in draft.values:  # Gephi leaves out a weight of 1
        draft.values["weight"] = dict.fromkeys(range(len(draft.ends)), "1") | draft.values["weight"]
    if graph.get("mode") == "dynamic":
        draft.notices.append("The graph changes over time. All its edges are read, with their last values.")
    draft.note_undeclared()
    return draft


def _declared(graph: Element, kind: str) -> tuple[dict[str, str], dict[str, str]]:
    """The titles of the nodes' or the edges' attributes by id, and their defaults by title."""
    titles, defaults = {}, {}
    for group in graph.findall("attributes"):
        for attribute in group.findall("attribute") if group.get("class") == kind else ():
            key = attribute.get("id", "")
            title = titles[key] = "weight" if key == "weight" else attribute.get("title", key)
            if default := attribute.findtext("default", "").strip():
                defaults[title] = default
    return titles, defaults


def _values(element: Element, titles: dict[str, str], defaults: dict[str, str]) -> dict[str, str]:
    values = {title: value for title, value in defaults.items() if title not in element.attrib}
    for value in (value for group in element.findall("attvalues") for value in group):
        key = value.get("for", value.get("id", ""))
        values[titles.get(key, key)] = value.get("value", "").strip()
    return values
