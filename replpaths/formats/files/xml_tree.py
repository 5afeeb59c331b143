"""XML as a tree without namespaces, which writers of graph files often get wrong."""

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from replpaths.errors import InputError, LimitError
from replpaths.formats.draft import quoted
from replpaths.formats.size_limits import check_depth, chunks
from replpaths.formats.unsupported import AS_TABLE, XML, not_read

_TITLES = {"graphml": "GraphML", "gexf": "GEXF"}


def parse_xml(text: str, root: str) -> Element:
    """The root element, which must have this name and hold a graph."""
    builder = TreeBuilder()
    open_elements: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        if not open_elements and name.lower() != root:
            what = XML.get(name.lower(), f"XML that starts with the element {quoted(name)}")
            raise not_read(f"{what}, not {_TITLES[root]}. {AS_TABLE}")
        open_elements.append(name)
        check_depth(len(open_elements))
        builder.start(name, attributes)

    def end(tag: str) -> None:
        builder.end(open_elements.pop())

    def refuse_entity(*_: object) -> None:
        raise LimitError("The file declares XML entities, which can grow without limit and are not read.")

    parser = expat.ParserCreate()
    parser.buffer_text = parser.specified_attributes = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = refuse_entity
    try:
        # The text is decoded already, and a declaration is an error after as much as an empty line.
        for chunk in chunks(re.sub(r"<\?xml\s[^>]*\?>", "", text, count=1), boundary="(?=<)"):
            parser.Parse(chunk)
        parser.Parse("", True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise InputError(f"The XML is broken on line {error.lineno}: {cause}.") from None
    tree = builder.close()
    if tree.find("graph") is None:
        raise InputError(f"The {_TITLES[root]} has no graph element.")
    return tree
