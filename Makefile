PYTHON ?= python3
BIN := .venv/bin
LOWEST := build/lowest
# What leans most on the libraries, and needs no browser.
QUICK_TESTS := tests/ui tests/editor tests/formats tests/graph tests/matrix tests/solvers/test_cases.py

.PHONY: run test test-lowest lint bench

run: .venv/app-installed
	$(BIN)/replpaths

test: .venv/tools-installed
	$(BIN)/python -m tests.browser.chromium
	$(BIN)/python -m pytest -n 2 --dist loadgroup --no-loadscope-reorder

test-lowest: $(LOWEST)/installed
	$(LOWEST)/bin/python -m pytest -q -p no:cacheprovider $(QUICK_TESTS)

lint: .venv/tools-installed node_modules
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	npx eslint .
	npx tsc
	npx prettier --check replpaths

bench: .venv/tools-installed
	$(BIN)/python -m pip install --quiet --editable '.[bench]'
	$(BIN)/python -m tests.browser.chromium
	$(BIN)/python -m benchmarks

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "replpaths needs Python 3.11 or later. Name one with: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/app-installed: pyproject.toml requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/tools-installed: pyproject.toml requirements.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $@ .venv/app-installed

# Each package at the lowest version that requirements.txt allows.
$(LOWEST)/installed: requirements.txt
	$(PYTHON) -m venv --clear $(LOWEST)
	sed -e 's/,.*//' -e 's/>=/==/' requirements.txt > $(LOWEST)/pins.txt
	$(LOWEST)/bin/python -m pip install --quiet --no-compile -r $(LOWEST)/pins.txt pytest pytest-xdist hypothesis
	touch $@

node_modules: package.json
	npm install --no-audit --no-fund
	touch $@
