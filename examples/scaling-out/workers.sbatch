#!/bin/bash
#SBATCH --job-name=spandrel
#SBATCH --array=1-20
#SBATCH --cpus-per-task=16
#SBATCH --mem-per-cpu=500M
#SBATCH --time=04:00:00
#SBATCH --signal=B:TERM@30

# Submit it from the checkout, with DATABASE_URL in the environment.
: "${DATABASE_URL:?must name the Postgres server}"
exec node dist/spandrel.js worker --threads "$SLURM_CPUS_PER_TASK"
