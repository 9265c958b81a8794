#!/bin/bash
# Evaluate a run on a SLURM cluster. Each task of the array is an agent, with a simulation on each CPU.
#
#     export MADSERVE_URL=... MADSERVE_KEY=...
#     sbatch agents.sbatch RUN ./simulator [ARGUMENT...]
#
#SBATCH --job-name=madserve
#SBATCH --array=1-4
#SBATCH --cpus-per-task=8
#SBATCH --time=12:00:00
#SBATCH --signal=B:TERM@60
set -euo pipefail

usage="usage: sbatch agents.sbatch RUN SIMULATOR [ARGUMENT...]"
run=${1:?$usage}
: "${2:?$usage}"
shift

# Load what the simulator needs here: module load ...
export OMP_NUM_THREADS=1

# With exec, the signal a minute before the time limit reaches the agent, which gives its points
# back. Unsent results wait in the folder of the submission, which outlasts the job.
exec madserve agent --run "$run" \
    --jobs "${SLURM_CPUS_PER_TASK:-1}" \
    --name "$HOSTNAME-${SLURM_JOB_ID:-$$}" \
    --spool "${SLURM_SUBMIT_DIR:-$PWD}/.madserve-unsent" \
    -- "$@"
