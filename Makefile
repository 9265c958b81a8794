PYTHON ?= python3
BIN := .venv/bin
PYTEST := -m pytest --dist loadfile --no-loadscope-reorder
# One more than two cores, since a test of a server spends much of its time waiting.
PROCESSES := 3
SHORT_RUN_PROCESSES := 2
# Or uv, which is several times faster but does not read pip's settings.
INSTALLER := pip

# Restores, upgrades, ask and tell, and the commands.
TESTS := tests/upgrades tests/api/test_asking.py tests/api/test_telling.py tests/cli \
	tests/batch/test_restarts.py
# Tests of load are long, and `make test` has them.
LEFT_OUT := 32_clients

.PHONY: venv test test-oldest test-newest lint demo lock

# A .venv keeps its Python, unless another is asked for, as in `make demo PYTHON=...`.
KEEP_VENV := $(BIN)/python -m pip --version >/dev/null 2>&1
ifeq ($(origin PYTHON),command line)
ifneq ($(shell $(PYTHON) -VV),$(shell $(BIN)/python -VV 2>/dev/null))
.PHONY: .venv/installed
KEEP_VENV := false
endif
endif

venv: .venv/installed

LOCKED := --quiet --constraint requirements.lock
.venv/installed: pyproject.toml requirements.lock
	$(KEEP_VENV) || $(PYTHON) -m venv --clear .venv
ifeq ($(INSTALLER),uv)
	$(BIN)/python -m pip install $(LOCKED) uv
	$(BIN)/uv pip install --python .venv $(LOCKED) --editable ".[dev]"
else
	$(BIN)/python -m pip install $(LOCKED) --editable ".[dev]"
endif
	touch $@

# The matrices are small, and the idle threads of BLAS would spin on the other processes' cores.
test test-oldest test-newest: export OMP_NUM_THREADS := 1

test: venv
	$(BIN)/python $(PYTEST) --numprocesses $(PROCESSES)

# Users install without the lock, so these two try the ends of what pyproject.toml allows.
test-oldest: RESOLUTION := lowest-direct
test-newest: RESOLUTION := highest
test-oldest test-newest: test-%: venv
	python=$$($(BIN)/python .ci/find_python.py $*) && \
		$(BIN)/uv venv --quiet --clear --python "$$python" .venv/$*
	$(BIN)/uv pip install --quiet --python .venv/$* --resolution $(RESOLUTION) --editable .
	$(BIN)/uv pip install --quiet --python .venv/$* pytest pytest-timeout pytest-xdist
	@echo "The $* Python is $$(.venv/$*/bin/python --version), with" \
		$$($(BIN)/uv pip freeze --quiet --python .venv/$* --exclude-editable)
	.venv/$*/bin/python $(PYTEST) --numprocesses $(SHORT_RUN_PROCESSES) -k "not $(LEFT_OUT)" $(TESTS)

lint: venv
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

demo: venv
	$(BIN)/python examples/demo.py

# The lock holds names and versions only.
lock:
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --extra dev --no-header \
		--no-annotate pyproject.toml --output-file requirements.lock
