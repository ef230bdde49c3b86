#!/bin/bash
# Runs on each node of an allocation, and keeps a Spark Worker going there. The arguments are WorkerMain's.

scratch=$(mktemp -d -t "bevsweep-$SLURM_JOB_ID.XXXXXX") || exit 1
trap 'rm -rf -- "$scratch"' EXIT

# All that a Worker needs of a Spark installation is a folder of jars.
ln -s -- "$BEVSWEEP_JARS" "$scratch/jars"
export SPARK_HOME=$scratch SPARK_CONF_DIR=$scratch/conf SPARK_LOCAL_DIRS=$scratch SPARK_SCALA_VERSION=2.13
# Java ignores TMPDIR. This reaches the executor and the solver processes too.
export JDK_JAVA_OPTIONS="${JDK_JAVA_OPTIONS:-} \"-Djava.io.tmpdir=$scratch\""

# A job that has all of a node's memory is not told how much that is, and it may be less than the machine has.
if [[ ${SLURM_MEM_PER_NODE:-0} == 0 && -z ${SLURM_MEM_PER_CPU:-} ]]; then
  SLURM_MEM_PER_NODE=$(timeout 20 sinfo --noheader --all --Node --nodes="$SLURMD_NODENAME" --format=%m </dev/null |
    head -n 1)
  export SLURM_MEM_PER_NODE
fi

for _ in 1 2 3 4; do
  "$BEVSWEEP_JAVA" "@$BEVSWEEP_HOME/conf/jvm.options" -Xms32m -Xmx256m -cp "$BEVSWEEP_JARS/*" \
    org.bevsweep.slurm.WorkerMain "$@"
  code=$?
  ((code > 128)) || exit "$code"
  echo "The Worker on $SLURMD_NODENAME died of signal $((code - 128))." >&2
done
exit 1
