"""The command line."""

from replpaths.cli.commands import main

__all__ = ["main"]
