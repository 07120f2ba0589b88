# Chooses the JVM's compilers for the command line in "$@". Only the speed depends on it.

# Whether the command names its documents, and all the files that it names are small: under 40 MB,
# or 6 MB for extract, which does more with each word.
is_short() (
  case ${1-} in
    explain | rules | export | help | -*) exit 0 ;;
    index | acquire | evaluate) kilobytes=40000 ;;
    extract) kilobytes=6000 ;;
    *) exit 1 ;;
  esac
  shift
  previous= documents=
  for argument; do
    shift
    if [ "$argument" = - ] || [ -p "$argument" ]; then
      exit 1
    elif [ "${argument#-}" = "$argument" ] && [ "$previous" != --out ] && [ -e "$argument" ]; then
      set -- "$@" "$argument"
      case $previous in
        '' | [!-]* | --*=* | --lines | --all | --rejected | --summary | --cluster) documents=1 ;;
      esac
    fi
    previous=$argument
  done
  [ -n "$documents" ] && du -ackL "$@" 2>/dev/null |
    awk -v most="$kilobytes" '$1 > most + 0 || NR > 20000 { exit 1 }'
)

if is_short "$@"; then
  # The optimising compiler would not earn back its time.
  compiler='-XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=60 -XX:Tier3MinInvocationThreshold=30
    -XX:Tier3CompileThreshold=500 -XX:Tier3BackEdgeThreshold=5000
    -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier0BackedgeNotifyFreqLog=8'
else
  # With less inlining the hot code is compiled much sooner.
  compiler='-XX:FreqInlineSize=50 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=6'
fi
