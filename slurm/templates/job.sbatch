#!/bin/bash
# One allocation of a sweep: Spark's Master and driver run here, and start a Worker on each node with worker.sh.
# The argument is the allocation's number. Running it twice is safe, since the results folder says what is left.
@DIRECTIVES@

started=$(date +%s)

modules=(@MODULES@)
if ((${#modules[@]})); then
  # shellcheck source=/dev/null
  command -v module >/dev/null || source /etc/profile
  if ! module load "${modules[@]}"; then
    echo "error: slurm.modules: cannot load ${modules[*]}. See \`module avail\`." >&2
    exit 2
  fi
fi
@SETUP@

submission=@SUBMISSION@
web_ui=@WEB_UI@
export BEVSWEEP_HOME=@HOME@
export BEVSWEEP_JARS=@JARS@
export BEVSWEEP_JAVA=@JAVA@
[[ -x $BEVSWEEP_JAVA ]] || BEVSWEEP_JAVA=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")
if [[ ! -x $BEVSWEEP_JAVA ]]; then
  echo "error: $SLURMD_NODENAME has no Java. Name a module with Java 17 or later in slurm.modules." >&2
  exit 2
fi
if [[ ! -d $BEVSWEEP_JARS ]]; then
  echo "error: $SLURMD_NODENAME does not see $BEVSWEEP_JARS. Put bevsweep on a shared file system." >&2
  exit 2
fi

# The settings of another Spark, or another Java, must not reach ours.
unset "${!SPARK_@}" JAVA_HOME
# The Master and the Workers always open a web port. They do so at this address, and all else at the one we give them.
[[ $web_ui == network ]] || export SPARK_LOCAL_IP=127.0.0.1
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# The secret lies where every node finds it, and Spark's temporary files on this node.
trap 'rm -rf -- "$private" "$scratch"' EXIT
private='' scratch=''
private=$(mktemp -d "$submission/private.XXXXXX") || exit 1
scratch=$(mktemp -d -t "bevsweep-$SLURM_JOB_ID.XXXXXX") || exit 1

# Slurm signals the driver too, which then winds down by itself.
stopped=false
trap 'stopped=true' TERM

for _ in 1 2 3 4; do
  "$BEVSWEEP_JAVA" "@$BEVSWEEP_HOME/conf/jvm.options" -Xmx@DRIVER_MB@m -XX:+ExitOnOutOfMemoryError \
    "-Djava.io.tmpdir=$scratch" "-Dbevsweep.home=$BEVSWEEP_HOME" -cp "$BEVSWEEP_JARS/*" org.bevsweep.cli.Bevsweep \
    allocation "$submission" "${1:-1}" "$started" "$private"
  code=$?
  # Up to 2 the code is the driver's own verdict. Above, it died or lost its Workers, and a new one takes over.
  if $stopped || ((code <= 2)); then
    exit "$code"
  fi
  echo "The driver ended with exit code $code." >&2
done
echo "error: the driver ended early four times. docs/troubleshooting.md lists the usual causes." >&2
exit 1
