"""From a lesson's text file to the typeset words of its steps. docs/architecture.md describes the file."""
