PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
BENCH_VENV ?= build/bench-venv

.PHONY: test test-install report serve outlook bench clean

test: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python -m pytest

# A wheel on the lowest declared versions, and then a git URL, each outside the checkout.
test-install:
	$(PYTHON) -m tests.installed

serve: $(VENV)/.installed
	$(BIN)/tnuos serve

# Rebuilds the bundled forecast from NESO's files in TNUOS_DATA.
outlook: $(VENV)/.dev
	$(BIN)/python -m tests.outlook

report: $(VENV)/.installed
	mkdir -p build
	$(BIN)/tnuos report outlook -o build/forecast.html

# ONLY="kernel startup" runs just those. The peers need an older pandas, so they have their own venv.
bench: $(BENCH_VENV)/.installed
	@$(BENCH_VENV)/bin/python -m tests.benchmarks $(ONLY)

$(BENCH_VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(BENCH_VENV)
	$(BENCH_VENV)/bin/pip install --quiet --editable '.[bench]'
	touch $@

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.dev: $(VENV)/.installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

clean:
	rm -rf build $(VENV)
