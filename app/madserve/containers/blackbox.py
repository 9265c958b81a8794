"""One execution of a NOMAD-style blackbox in a container."""

import io
from collections.abc import Sequence

from madserve.blackbox.protocol import (
    MAX_OUTPUT_BYTES,
    OUTPUT_SUFFIX,
    Execution,
    id_variable,
    input_text,
)
from madserve.containers import archives
from madserve.containers.confinement import container_options
from madserve.containers.container import Container
from madserve.containers.output import Output
from madserve.service.blackboxes.commands import FOLDER, INPUT_FILE
from madserve.service.schemas.registration import Image, Registration
from madserve.service.schemas.replies import Trial


def run_blackbox(
    container: Container,
    registration: Registration,
    image: Image,
    block: Sequence[Trial],
    *,
    output_file: bool,
) -> tuple[Execution, bytes]:
    """With what it printed. Raises SetupError and Aborted."""
    env = id_variable(trial["id"] for trial in block)
    with archives.writing(upload := io.BytesIO()) as folder:
        text = input_text(trial["x"] for trial in block)
        folder.add_file(INPUT_FILE.removeprefix(f"{FOLDER}/"), text.encode())
    with container.removing():
        container.create(registration, image, container_options(registration, image, env))
        container.upload(upload.getvalue())
        output = Output(stdout_is_result=not output_file)
        exit_code, killed, _ = container.execute(output, registration.memory, registration.timeout)
        stdout = bytes(output.stdout)
        from_file = output_file and exit_code == 0 and not killed
        result = _output_file(container) if from_file else stdout
    return Execution(exit_code, result, bytes(output.stderr), killed), stdout


def _output_file(container: Container) -> bytes | None:
    """The file, or enough of it to be judged too large."""
    received, most = io.BytesIO(), MAX_OUTPUT_BYTES + archives.SLACK_BYTES
    if not container.download(INPUT_FILE + OUTPUT_SUFFIX, received, most):
        return None
    with archives.reading(received) as archive:
        file = archives.only_file(archive)
        return file.read(MAX_OUTPUT_BYTES + 1) if file else None
