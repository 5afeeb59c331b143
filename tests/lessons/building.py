from replpaths.graph.network import to_network
from replpaths.lessons.course import TOPICS, posed, teach
from replpaths.lessons.setup.choose_ends import starting_ends
from replpaths.lessons.setup.choose_settings import chosen_settings
from replpaths.lessons.setup.examples import EXAMPLES, example

MAIN = "splitting", "hitting_set", "compression", "recursion"
RELATED = "undirected", "unweighted", "reversed", "hardness", "alignment"


def on_graph(key, graph, ends=(), designed=None, **changes):
    """With the choices that the app makes."""
    problem = posed(to_network(graph), *(ends or starting_ends(graph)))
    return teach(TOPICS[key], graph, problem, chosen_settings(TOPICS[key], problem, changes, designed))[0]


def on_example(key, name=None, **changes):
    name = name or TOPICS[key].example
    return on_graph(key, example(name), designed=EXAMPLES[name], **changes)


def step_named(lesson, name):
    return next(i for i, frame in enumerate(lesson.frames) if frame.key.endswith(name))
