# Ruby's special variables, with the names that the English library gives them.
class Object
  var_type %i[$stdin $stdout $stderr $> $DEFAULT_OUTPUT], 'IO or %dyn'
  var_type %i[$< $DEFAULT_INPUT], 'ArgfClass'
  var_type %i[$0 $PROGRAM_NAME $FILENAME], 'String'
  var_type %i[$* $ARGV $" $LOADED_FEATURES], 'Array<String>'
  # Programs add Pathnames too.
  var_type %i[$: $LOAD_PATH $-I], '%dyn'
  var_type %i[$$ $PID $PROCESS_ID $. $NR $INPUT_LINE_NUMBER], 'Integer'
  var_type %i[$? $CHILD_STATUS], 'Process::Status or nil'
  var_type %i[$! $ERROR_INFO], 'Exception or nil or %dyn'
  var_type %i[$@ $ERROR_POSITION], 'Array<String> or nil'
  var_type %i[$~ $LAST_MATCH_INFO], 'MatchData or nil'
  var_type %i[$& $MATCH $` $PREMATCH $' $POSTMATCH $+ $LAST_PAREN_MATCH $1 $2 $3 $4 $5 $6 $7 $8 $9], 'String or nil'
  var_type %i[$/ $RS $INPUT_RECORD_SEPARATOR $, $OFS $OUTPUT_FIELD_SEPARATOR $ORS $OUTPUT_RECORD_SEPARATOR], 'String or nil'
  var_type :$\, 'String or nil'
  var_type %i[$_ $LAST_READ_LINE $; $FS $FIELD_SEPARATOR $VERBOSE $-v $-w $-W $DEBUG $-d], '%dyn'
end
