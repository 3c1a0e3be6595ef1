PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: test report clean

test: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python -m pytest

report: $(VENV)/.installed
	mkdir -p build
	$(BIN)/tnuos report five-year-view-2020 -o build/forecast.html

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.dev: $(VENV)/.installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

clean:
	rm -rf build $(VENV)
