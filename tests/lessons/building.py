from dataclasses import replace

from replpaths.lessons.course import TOPICS, build
from replpaths.lessons.given.examples import EXAMPLES, example


def on_example(key, name=None, **changes):
    name = name or TOPICS[key].example
    graph = example(name)
    return build(
        TOPICS[key], graph, graph.graph["source"], graph.graph["target"], replace(EXAMPLES[name], **changes)
    )
