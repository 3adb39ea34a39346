PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
# Set-up compiles nothing, so the modules that are used must be allowed to keep their bytecode.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo serve test lint docs benchmarks

demo: $(READY)
	$(BIN)/compliance check examples/helical-reducer.yaml
	$(BIN)/compliance report examples/helical-reducer.yaml -o build/helical-reducer.html -o build/helical-reducer.pdf
	$(BIN)/compliance report examples/nottingham-2.yaml -o build/nottingham-2.html -o build/nottingham-2.pdf

serve: $(READY)
	@$(BIN)/compliance serve $(DESIGN)

test: $(READY)
	$(BIN)/pytest --numprocesses auto --dist loadgroup --no-loadscope-reorder

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache
	$(BIN)/mypy --strict compliance docs benchmarks

benchmarks: $(READY)
	$(BIN)/pip install --quiet --disable-pip-version-check scipy
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --pre python-gearbox
	$(BIN)/python -m benchmarks.rating
	$(BIN)/python -m benchmarks.reports
	$(BIN)/python -m benchmarks.workbench
	$(BIN)/python -m benchmarks.spectra
	$(BIN)/python -m benchmarks.stages
	$(BIN)/python -m benchmarks.imports

docs: $(READY)
	$(BIN)/python -m docs.refresh

# The pip that comes with Python 3.11 takes twice as long over these packages.
$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --upgrade pip
	$(BIN)/pip install --quiet --disable-pip-version-check --no-compile --editable '.[dev]'
	touch $@
