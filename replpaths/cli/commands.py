"""The command line. A command is a function, and a few lines in `make_parser` that give it its options."""

import os
import re
import sys
import warnings
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NoReturn

from replpaths.applications.k_paths_auto import k_paths
from replpaths.cli.console import Progress, escape_missing_letters, one_line, say, write
from replpaths.cli.launch import THIS_MACHINE, launch
from replpaths.errors import InputError, NoPathError, ReplPathsError
from replpaths.formats import FORMATS, Reading, answers, read_file
from replpaths.formats.options import respelled
from replpaths.graph.network import to_network
from replpaths.graph.problem import Problem, make_problem
from replpaths.result import to_result, to_route
from replpaths.solvers import METHODS
from replpaths.solvers.options import SHORT_RULES, OptionError, Options, check_whole

# For each output format, the writers of replacement paths and of routes.
ANSWERS = {"table": answers.answers_table, "json": answers.answers_json, "csv": answers.answers_csv}
ROUTES = {"table": answers.routes_table, "json": answers.routes_json, "csv": answers.routes_csv}

# The library's parameters whose flags are not just their names after two dashes.
FLAGS = {"format": "--input-format", "sample_rate": "--sample-rate", "k": "-k"}
TWO_WAY = "set --undirected"
PARAMETERS = ("z", "sample_rate", "verify", "seed", "epsilon", "short")
READING = ("directed", "weight", "ends", "no_edge", "separator", "lines")
FLAGS |= {option: "--" + option.replace("_", "-") for option in READING}


def main(argv: Sequence[str] | None = None) -> int:
    escape_missing_letters()  # argparse prints its help by itself
    try:
        args = make_parser().parse_args(list(sys.argv[1:] if argv is None else argv) or ["app"])
        args.run(args)
    except ReplPathsError as error:
        say(f"replpaths: {explain(error)}")
        return 2
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0


def explain(error: ReplPathsError) -> str:
    """The error's message, with any option that it names spelled as a flag."""
    if isinstance(error, OptionError):
        return f"{FLAGS.get(error.option, f'--{error.option}')} {error.demand}"
    return respelled(str(error), FLAGS)


def app(args: Namespace) -> None:
    launch(args.port, args.address, args.browser)


def solve(args: Namespace) -> None:
    options = Options(**given(args, *PARAMETERS))
    problem, notices = problem_of(args)
    result = to_result(problem, METHODS[args.method](problem, options, Progress()))
    tell(notices)
    write(ANSWERS[args.format](result), args.format)


def paths(args: Namespace) -> None:
    options = Options(**given(args, *PARAMETERS))
    check_whole("k", args.k, least=1)
    try:
        problem, notices = problem_of(args)
        found = k_paths(problem, args.k, args.method, options, Progress())
        routes = [to_route(problem, answer) for answer in found]
    except NoPathError as error:
        routes, notices = [], [str(error)]
    tell(notices)
    write(ROUTES[args.format](routes), args.format)


def info(args: Namespace) -> None:
    reading = reading_of(args)
    tell(reading.notices_and_doubts(TWO_WAY))
    rows = reading.report()
    width = max(len(heading) for heading, _ in rows)
    write(f"{heading:<{width}}  {one_line(value)}\n" for heading, value in rows)


def export(args: Namespace) -> None:
    from replpaths.player.publish import publish  # only now: the other commands need no lessons

    if args.all is not None and (args.lesson or args.output):
        raise InputError("--all writes every lesson into its folder, so it takes neither --lesson nor -o.")
    key = None if args.all is not None else args.lesson or "recursion"
    reading = reading_of(args) if args.file else None
    changes = given(args, *PARAMETERS, "k", "words")
    place = Path(args.all if key is None else args.output or f"{key}.html")
    with warnings.catch_warnings(record=True) as rounding, explained(reading, args.source, args.target):
        written = publish(key, place, reading.graph if reading else None, (args.source, args.target), changes)
    tell(how_read(reading) if reading else [])
    tell(dict.fromkeys(str(warning.message) for warning in rounding))
    write(f"{path}\n" for path in written)


def given(args: Namespace, *names: str) -> dict[str, Any]:
    """Those of these options that are set. The library and each lesson have their own defaults."""
    return {name: getattr(args, name) for name in names if getattr(args, name) is not None}


def reading_of(args: Namespace) -> Reading:
    return read_file(args.file, format=args.input_format, **given(args, *READING))


def tell(notices: Iterable[str]) -> None:
    for notice in notices:
        say(respelled(notice, FLAGS))


def problem_of(args: Namespace) -> tuple[Problem, list[str]]:
    """The problem, and what to say of how it was read: later, so that an error is the only line."""
    reading = reading_of(args)
    s, t = end_of(reading, "source", args.source), end_of(reading, "target", args.target)
    with warnings.catch_warnings(record=True) as rounding:
        warnings.simplefilter("always", UserWarning)
        network = to_network(reading.arrays)
    with explained(reading, s, t):
        problem = make_problem(network, s, t)
    return problem, how_read(reading) + [str(warning.message) for warning in rounding]


@contextmanager
def explained(reading: Reading | None, s: str | None, t: str | None) -> Iterator[None]:
    """A failure may come from how the file was read, so its line also says that."""
    try:
        yield
    except ReplPathsError as error:
        if reading is None:
            raise
        notices = reading.notices
        if remedy := reading.doubts().remedy(error, s, t):
            no_edge = f"If it means no edge, set --no-edge {remedy.value}."
            notices = [remedy.advice, f"For that, {TWO_WAY}." if remedy.option == "directed" else no_edge]
        error.args = (" ".join([str(error), *notices]),)
        raise


def end_of(reading: Reading, end: str, name: str | None) -> str:
    if name is None and end not in reading.arrays.graph:
        raise InputError(f"The file names no {end}. Give one with -{end[0]}.")
    return reading.arrays.graph[end] if name is None else name


def how_read(reading: Reading) -> list[str]:
    direction = "directed" if reading.directed else "undirected"
    size = f"{len(reading.arrays):,} nodes, {reading.arrays.number_of_edges():,} edges"
    weights = f"weights from {reading.weight!r}" if reading.weight else "each of weight 1"
    summary = f"Read as: {FORMATS[reading.format]}, {direction}, {size}, {weights}."
    return [summary, *reading.notices_and_doubts(TWO_WAY)]


class Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def make_parser() -> ArgumentParser:
    parser = Parser(prog="replpaths", description="Replacement paths. Without a command, opens the app.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(run: Callable[[Namespace], None], help: str) -> ArgumentParser:
        subparser = commands.add_parser(run.__name__, help=help, description=help, allow_abbrev=False)
        subparser.set_defaults(run=run)
        return subparser

    add_server(command(app, "open the app in a browser"))
    add_solving(command(solve, "for each edge of the shortest path, the shortest path without it"))
    of_paths = command(paths, "the k shortest simple paths")
    of_paths.add_argument("-k", type=int, required=True, help="how many paths, at most")
    add_solving(of_paths)
    add_file(command(info, "how a file is read"))
    add_export(command(export, "lessons as HTML files that need no server"))
    return parser


def add_server(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=int, metavar="N", help="default: the first free one from 8501")
    parser.add_argument("--address", default=THIS_MACHINE, metavar="A", help="default: %(default)s")
    parser.add_argument("--no-browser", dest="browser", action="store_false", help="only print the address")


def add_file(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a graph file")
    add_reading(parser)


def add_reading(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading the file").add_argument
    add("--directed", action="store_true", default=None, help="the default where the file does not say")
    add("--undirected", dest="directed", action="store_false", help="links work both ways and fail as one")
    add("--weight", metavar="NAME", help='the column or attribute with the weights; "none" counts edges')
    add("--ends", nargs=2, metavar=("A", "B"), help='the two end columns, by heading or as "column 3"')
    add("--no-edge", metavar="V", help="the value that marks a missing edge, such as 999 or -1")
    add("--separator", metavar="C", help='what splits a line; also "tab" and "space"')
    add("--lines", type=line_range, metavar="A:B", help="the lines or rows to read; A or B may be left out")
    add("--input-format", choices=FORMATS, metavar="F", help="%(choices)s; default: told from the content")


def line_range(text: str) -> tuple[int | None, ...]:
    if not (match := re.fullmatch(r"([0-9]{0,18}):([0-9]{0,18})", text)):
        raise ArgumentTypeError("must be like 5:120, 5: or :120")
    return tuple(int(line) if line else None for line in match.groups())


def add_ends(parser: ArgumentParser) -> None:
    parser.add_argument("-s", "--source", metavar="S", help="needed unless the file names its source")
    parser.add_argument("-t", "--target", metavar="T", help="needed unless the file names its target")


def add_export(parser: ArgumentParser) -> None:
    add_reading(parser)
    add_ends(parser)
    add_parameters(parser)
    add = parser.add_argument
    add("file", nargs="?", metavar="FILE", help="a graph file; default: each lesson's own example")
    add("--lesson", metavar="NAME", help="the end of its address in the app, or home; default: recursion")
    add("-o", "--output", metavar="HTML", help="default: the lesson's name, in this folder")
    add("--all", metavar="DIR", help="write the whole course to this folder, as a static site")
    add("-k", type=int, help="how many paths the lesson k_paths finds")
    add("--words", nargs=2, metavar=("A", "B"), help="what the lesson alignment aligns")


def add_solving(parser: ArgumentParser) -> None:
    add_file(parser)
    add_ends(parser)
    parser.add_argument("--method", choices=METHODS, default="auto", metavar="M", help="%(choices)s")
    parser.add_argument("--format", choices=ANSWERS, default="table", help="of the output")
    add_parameters(parser)


def add_parameters(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("the paper's methods").add_argument
    add("--z", type=int, help="the most edges of a short detour, 2 or more; default: from the graph's size")
    add("--sample-rate", type=float, metavar="R", help="the share of nodes drawn, 0 to 1; default: Lemma 1's")
    add("--seed", type=int, metavar="N", help="the same seed gives the same run")
    add("--epsilon", type=float, metavar="E", help="ε of Algorithm 3, 0 to 1")
    add("--short", choices=SHORT_RULES, help="what makes a path short; lessons use edges")
    add("--no-verify", dest="verify", action="store_false", help="keep an unlucky sample and its misses")
