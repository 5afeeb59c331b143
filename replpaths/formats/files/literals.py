"""Lists and dicts from JSON, or from Python's notation, which is parsed and never run."""

import ast
import json
import re
from typing import Any

from replpaths.errors import InputError, LimitError
from replpaths.formats.draft import quoted
from replpaths.formats.size_limits import check_depth, check_size, too_deep
from replpaths.limits import LITERAL_LENGTH

# How Python starts where JSON cannot: with "graph = {", or with a key that is not in double quotes.
PYTHON = (
    r"(?>(?:\s+|(?:#|//|import |from \S+ import )[^\n]*|\w+ *= *[-\w.'\"()]+ *\n)*)"
    r"(?:(?:(?:const|let|var) )?\w+ *(?::[^=\n]*)?=\s*(?:[\w.]+\()?[\[{(]"
    r"|\{\s*(?>(?:#[^\n]*\s*)*)(?:[-\w.]+|'[^'\n]*'|\"[^\"\n]*\"|\([^()]*\))\s*:)"
)
_CONSTANTS = {"true": True, "false": False, "null": None}
# Calls that only say what kind of thing their argument is.
_WRAPPERS = re.compile(r"float|int|set|list|tuple|dict|(?:np|numpy)\.(?:array|float\d+|int\d+)")


def load(text: str) -> Any:
    try:
        document = json.loads(text, strict=False)
    except RecursionError:
        raise too_deep() from None
    except json.JSONDecodeError as error:
        document = _load_python(text, error)
    except ValueError:
        raise InputError("The JSON holds a number with too many digits.") from None
    if re.search(r"\\[uU]0*[dD]", text) and re.search(r"(?<!\\)(?:\\\\)*\\ud[89a-f]", repr(document)):
        raise InputError("The JSON holds half of a character's \\u escape.")
    _check_limits(document)
    return document


def _check_limits(document: Any) -> None:
    """Goes down a level at a time. A long list or dict can hold only nodes or edges."""
    level, depth = [document], 0
    while level:
        depth += 1
        check_depth(depth)
        parts = [it.values() if type(it) is dict else it for it in level if type(it) in (list, dict)]
        check_size(max(map(len, parts), default=0), "edges or nodes")
        level = [child for part in parts if {list, dict} & set(map(type, part)) for child in part]


def name_of(value: Any) -> str:
    """An id as text. NetworkX writes a tuple as a list, and D3 puts whole nodes in its links."""
    if isinstance(value, dict):
        value = next((value[key] for key in ("id", "key", "name", "index") if key in value), None)
    if isinstance(value, list):
        parts = (quoted(part) if isinstance(part, list | dict) else name_of(part) for part in value)
        return f"({', '.join(parts)})"
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip()


def _load_python(text: str, as_json: json.JSONDecodeError) -> Any:
    is_json = re.match(r'[\s\[{]*+(?:["\d]|$)', text) and "'" not in text[: as_json.pos + 1]
    broken = f"The JSON is broken on line {as_json.lineno}, column {as_json.colno}: {as_json.msg}."
    if len(text) > LITERAL_LENGTH:
        if is_json:
            raise InputError(broken)
        raise LimitError(f"Python's notation is read up to {LITERAL_LENGTH:,} characters. Save it as JSON.")
    source = re.sub(r"(?m)^[ \t]*(?:(?:const|let|var) |//.*)?", "", text)
    if not re.search("['\"]", source):  # pasted from a slide
        source = re.sub("[‘’“”]", '"', source)
    try:
        return _data(ast.parse(source).body)
    except (RecursionError, MemoryError):
        raise too_deep() from None
    except (SyntaxError, ValueError) as error:
        cause = f"line {error.lineno}: {error.msg}" if isinstance(error, SyntaxError) else "a value"
        raise InputError(broken if is_json else f"The Python is broken on {cause}.") from None


def _data(statements: list[ast.stmt]) -> Any:
    """The one list or dict that is written or assigned, or else all of them by name."""
    named: dict[str, Any] = {}
    for statement in statements:
        match statement:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                named[name] = _value(value, named)
            case ast.Expr(value) if "" not in named:
                named[""] = _value(value, named)
            case ast.Import() | ast.ImportFrom():
                pass
            case _:
                raise _is_code(statement)
    tables = {name: value for name, value in named.items() if isinstance(value, list | dict)}
    # Beside "edges", other names still say something. Otherwise queries and lists of names are passed over.
    if len(tables) > 1 and not tables.keys() & {"edges", "links", "arcs", "nodes", "vertices"}:
        nested = {name: it for name, it in tables.items() if any(isinstance(row, list) for row in it)}
        tables = {name: it for name, it in nested.items() if "quer" not in name} or tables
    return next(iter(tables.values())) if len(tables) == 1 else tables


def _value(node: ast.expr | None, named: dict[str, Any]) -> Any:
    """A bare word is a name, or the number or text that was assigned to it."""
    match node:
        case ast.Constant(str() | int() | float() | None as value):
            repr(value)  # raises for a number with too many digits
            return value
        case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, ast.Constant(int() | float()) as operand):
            return _value(operand, named) * (-1 if isinstance(sign, ast.USub) else 1)
        case ast.List(items) | ast.Tuple(items) | ast.Set(items):
            return [_value(item, named) for item in items]
        case ast.Dict(keys, values) if None not in keys:
            names = [name_of(_value(key, named)) for key in keys]
            return dict(zip(names, (_value(value, named) for value in values), strict=True))
        case ast.Name(word) if isinstance(named.get(word), str | int | float):
            return named[word]
        case ast.Name(word):
            return _CONSTANTS.get(word, word)
        case ast.Attribute(ast.Name(), "inf"):
            return "inf"
        case ast.Call(function, [] | [_] as arguments, []) if _WRAPPERS.fullmatch(ast.unparse(function)):
            return _value(arguments[0], named) if arguments else []
    raise _is_code(node)


def _is_code(node: ast.AST | None) -> InputError:
    line = getattr(node, "lineno", 1)
    return InputError(f"Line {line} is code, which is never run. Keep only the list or dict of the graph.")
