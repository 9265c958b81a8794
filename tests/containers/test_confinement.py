"""What a blackbox may do, and what becomes of it at each limit."""

import pytest

from madserve.containers.confinement import container_options, host_options
from madserve.service.schemas.registration import Image, Registration
from tests.support.api import checked
from tests.support.blackboxes import HELD, only_evaluation, register, registration, running, start

FAILURES = {
    "exit": ("echo diverged >&2; echo 1 2; exit 3", {}),
    "unreadable": ("echo 1", {}),
    "slow": ("echo started; sleep 600", {"timeout": 1}),
    "hungry": ("exec awk 'BEGIN { s = 1; while (1) s = s s }'", {"memory": "32m"}),
    "loud": ("yes 1 2", {}),
    "chatty": ("seq 300000 >&2; printf '\\377\\0end' >&2; echo 1 2", {}),
    "forking": ("for i in $(seq 20); do sleep 5 & done; echo 1 2", {"processes": 8}),
}


@pytest.fixture(scope="module")
def outcomes():
    return {}


@pytest.fixture
def outcome(embedded_api, outcomes):
    """The runs are started together, to save time."""
    if not outcomes:
        for name, (script, limits) in FAILURES.items():
            outcomes[name] = start(embedded_api, register(embedded_api, script, **limits))
        outcomes |= {name: only_evaluation(run) for name, run in outcomes.items()}
    return outcomes


def test_a_blackbox_has_no_privilege_network_or_mount_by_default(embedded_api, podman):
    look = "id -u; ls /sys/class/net; grep -E 'CapBnd|NoNewPrivs' /proc/self/status; touch here"
    run = start(embedded_api, register(embedded_api, f"({look}) >&2; echo 1 2"))
    seen = only_evaluation(run)["stderr"].split()
    assert seen == ["65534", "lo", "CapBnd:", "0000000000000000", "NoNewPrivs:", "1"]

    run = start(embedded_api, register(embedded_api, HELD, cpus=0.5))
    container = podman.api.inspect_container(running(podman, run)[0])
    checked(run.post("stop"))
    host = container["HostConfig"]
    assert (container["Mounts"], host["Privileged"]) == ([], False)
    assert (host["Memory"], host["MemorySwap"], host["PidsLimit"]) == (2**31, 2**31, 512)
    assert host["CpuQuota"] / host["CpuPeriod"] == 0.5


@pytest.mark.parametrize(
    ("of_image", "used"),
    [*((root, "65534:65534") for root in ("", "root", "0", "00:5", "root:root")), ("70", "70")],
)
def test_the_images_user_is_kept_unless_it_is_root(of_image, used):
    image = Image("sha256:0", of_image, "", [], [])
    assert container_options(Registration(**registration()), image)["user"] == used


@pytest.mark.parametrize(("network", "mode"), [(False, "none"), (True, "bridge"), ("lab", "lab")])
def test_a_registration_can_give_a_network(network, mode):
    assert host_options(Registration(**registration(network=network)))["network_mode"] == mode


def test_the_images_entrypoint_and_working_directory_are_kept(embedded_api, podman):
    files = {"/opt/enter": '#!/bin/sh\necho entered >&2; exec "$@"\n', "/opt/bb": "echo 1 2"}
    podman.import_busybox("localhost/own:1", files, ['ENTRYPOINT ["/opt/enter"]', "WORKDIR /opt"])
    name = register(embedded_api, image="localhost/own:1", command="sh ./bb")
    evaluation = only_evaluation(start(embedded_api, name))
    assert (evaluation["outputs"], evaluation["stderr"]) == ([1, 2], "entered")


@pytest.mark.parametrize(
    ("case", "exit_code", "said"),
    [
        ("exit", 3, "exit code 3\nstderr: diverged"),
        ("unreadable", 0, "expected 2 outputs, got 1"),
        ("slow", 137, "timed out after 1 s\noutput: started"),
        ("hungry", 137, "out of memory"),
        ("loud", 137, "larger than 16 MiB"),
        ("forking", 2, "can't fork"),
    ],
)
def test_a_failed_simulation_is_recorded_with_its_cause(outcome, case, exit_code, said):
    evaluation = outcome[case]
    assert (evaluation["status"], evaluation["exit_code"]) == ("failed", exit_code)
    assert said in evaluation["error"]


def test_only_the_end_of_a_long_log_is_kept(outcome):
    evaluation = outcome["chatty"]
    assert evaluation["outputs"] == [1, 2]
    assert evaluation["stderr"].startswith("... ")
    assert "\n300000\n" in evaluation["stderr"]
    assert evaluation["stderr"].endswith("end")
    assert len(evaluation["stderr"]) < 5000


def test_the_duration_is_that_of_the_program(outcome):
    assert 1 <= outcome["slow"]["duration"] < 600
