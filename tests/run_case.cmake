# Runs [EMULATOR] PROGRAM [OPTION] with INPUT on stdin. It must exit with STATUS, print the file
# OUTPUT, and write the file ERRORS to stderr. Where one of those two files does not exist, nothing
# is expected.
execute_process(COMMAND ${EMULATOR} "${PROGRAM}" ${OPTION} INPUT_FILE "${INPUT}"
                RESULT_VARIABLE got_STATUS OUTPUT_VARIABLE got_OUTPUT ERROR_VARIABLE got_ERRORS)

if(NOT got_STATUS STREQUAL STATUS)
  message(SEND_ERROR "exit status: expected ${STATUS}, got ${got_STATUS}")
endif()
foreach(stream OUTPUT ERRORS)
  set(expected "")
  if(EXISTS "${${stream}}")
    file(READ "${${stream}}" expected)
    string(STRIP "${expected}" expected)
    string(APPEND expected "\n")
  endif()
  if(NOT got_${stream} STREQUAL expected)
    message(SEND_ERROR "${stream}: expected\n[${expected}]\ngot\n[${got_${stream}}]")
  endif()
endforeach()
