"""`madserve agent`."""

import logging
import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from madserve.agent.jobs import Agent
from madserve.agent.spool import Spool
from madserve.blackbox.command import anchored, split_command
from madserve.blackbox.program import Program
from madserve.blackbox.protocol import SetupError
from madserve.cli.connection import Key, Url, client_errors, fail_if_run_failed, whole_id
from madserve.cli.exits import Exit, fail, printable, show_log, warn
from madserve.cli.signals import on_termination
from madserve.cli.simulators import Command, Simulator, Timeout, fail_for_setup, load_simulator
from madserve.client.connection import DEFAULT_LEASE, DEFAULT_RETRY_FOR, DEFAULT_URL
from madserve.client.evaluator import Evaluator
from madserve.client.run import run_path
from madserve.client.transport import Transport

if TYPE_CHECKING:
    from madserve.agent.jobs import Described
    from madserve.simulator.file import SimulatorFile
    from madserve.simulator.kept import Ranking
    from madserve.simulator.local import Outputs

commands = typer.Typer()


@commands.command(context_settings={"allow_interspersed_args": False})
def agent(
    run: Annotated[str, typer.Option(envvar="MADSERVE_RUN", help="The run's id, or its name.")],
    command: Command = None,
    simulator: Simulator = None,
    jobs: Annotated[int, typer.Option(min=1, help="How many simulations run at once.")] = 1,
    timeout: Timeout = None,
    surrogate: Annotated[
        str | None, typer.Option(help="The command for the run's surrogate evaluations.")
    ] = None,
    output_file: Annotated[
        bool, typer.Option("--output-file", help="Read outputs from INPUT.output, not stdout.")
    ] = False,
    cwd: Annotated[
        Path | None,
        typer.Option(exists=True, file_okay=False, help="Run here, not in a fresh folder."),
    ] = None,
    tmp_dir: Annotated[
        Path | None, typer.Option(exists=True, file_okay=False, help="Where fresh folders go.")
    ] = None,
    spool: Annotated[Path, typer.Option(help="Where results wait until they are stored.")] = Path(
        ".madserve-unsent"
    ),
    lease: Annotated[
        float, typer.Option(min=1, help="Seconds until a dead agent's points are offered again.")
    ] = DEFAULT_LEASE,
    retry_for: Annotated[
        float,
        typer.Option(min=0, help="Seconds to wait out a silent service or a broken simulator."),
    ] = DEFAULT_RETRY_FOR,
    name: Annotated[str | None, typer.Option(help="The worker's name in the history.")] = None,
    quiet: Annotated[bool, typer.Option("--quiet", help="Show only warnings.")] = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Evaluate a run's points with a program on this machine, until the run ends."""
    run = whole_id(run, url, key, retry_for)
    show_log(logging.WARNING if quiet else logging.INFO)
    os.environ.pop("MADSERVE_KEY", None)  # the simulator has no need of it
    _check_options(command, simulator, bool(cwd or output_file) and not surrogate)
    folder = cwd and cwd.absolute()
    unsent = _usable_spool(spool, run)
    try:
        described = _described(load_simulator(simulator, command), tmp_dir, timeout)
        programs = {
            kind: Program(anchored(words, arguments=not cwd), folder, tmp_dir, timeout, output_file)
            for kind, words in {"blackbox": command, "surrogate": _split(surrogate)}.items()
            if words
        }
        with client_errors():
            transport = Transport(url, key, retry_for, first_contact=retry_for)
            evaluator = Evaluator(transport, run_path(run), lease, name)
            _serve(Agent(evaluator, programs, unsent, described), transport, jobs)
    except SetupError as error:
        fail_for_setup(error)
    finally:
        if kept := unsent.left():
            warn(f"{len(kept)} unsent in {spool}: the next agent started here sends them")
        unsent.remove_if_empty()
    fail_if_run_failed(evaluator.run_status, evaluator.stop_reason)
    if not quiet:
        typer.echo(printable(f"The run is {evaluator.run_status}. {evaluator.stop_reason or ''}"))


def _check_options(command: list[str] | None, simulator: Path | None, for_command: bool) -> None:
    if not (command or simulator):
        fail("give --simulator FILE, or a command after --", Exit.BAD_INPUT)
    if simulator and for_command:
        fail("--cwd and --output-file are for a command, not for --simulator", Exit.BAD_INPUT)


def _described(
    file: "SimulatorFile | None", tmp_dir: Path | None, timeout: float | None
) -> "Described | None":
    if file is None:
        return None
    from madserve.simulator.local import LocalSimulator

    def ranking_of(outputs: "Outputs") -> "Ranking":
        from madserve.batch import naming  # loads numpy, which only keep = "best" needs

        return naming.ranking_of(outputs)

    return lambda outputs: LocalSimulator(
        file, outputs, ranking_of, tmp_dir=tmp_dir, timeout=timeout
    )


def _serve(agent: Agent, transport: Transport, jobs: int) -> None:
    caught: list[int] = []

    def terminate(number: int) -> None:
        if caught:  # results are on disk and leases expire, so nothing need be waited for
            os._exit(Exit.SIGNAL + number)
        caught.append(number)
        transport.stop_retrying()
        agent.abort()

    with on_termination(terminate):
        try:
            agent.run(jobs)
        finally:
            if caught:
                raise typer.Exit(Exit.SIGNAL + caught[0])


def _usable_spool(folder: Path, run: str) -> Spool:
    spool = Spool(folder, run)
    try:
        spool.check()
    except OSError as error:
        fail(f"cannot keep results in {folder} ({error.strerror}): give --spool", Exit.BAD_INPUT)
    return spool


def _split(command: str | None) -> list[str]:
    try:
        return split_command(command or "")
    except ValueError as error:
        fail(f"--surrogate: {error}", Exit.BAD_INPUT)
