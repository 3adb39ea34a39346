PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
DEMO := build/nottingham-2
# Statuses 1 and 3 are verdicts on the gears, not failures of the demo.
ANY_VERDICT = [ $$? = 1 -o $$? = 3 ]
# Set-up compiles nothing, so the modules that are used must be allowed to keep their bytecode.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lint docs benchmarks

demo: $(READY)
	@rm -f $(DEMO).html $(DEMO).pdf
	@$(BIN)/compliance check examples/nottingham-2.yaml || $(ANY_VERDICT)
	@$(BIN)/compliance report examples/nottingham-2.yaml -o $(DEMO).html -o $(DEMO).pdf >/dev/null || $(ANY_VERDICT)
	@test -s $(DEMO).html -a -s $(DEMO).pdf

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

docs: $(READY)
	$(BIN)/python -m docs.refresh

# The pip that comes with Python 3.11 takes twice as long over these packages.
$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --upgrade pip
	$(BIN)/pip install --quiet --disable-pip-version-check --no-compile --editable '.[dev]'
	touch $@
