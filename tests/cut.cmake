# Writes the file SOURCE to the file OUTPUT, up to the heading of the part with the number PART.
file(READ "${SOURCE}" text)
string(FIND "${text}" "// ======== Part ${PART}." heading)
if(heading EQUAL -1)
  message(FATAL_ERROR "${SOURCE} has no heading for Part ${PART}")
endif()
string(SUBSTRING "${text}" 0 ${heading} text)
file(WRITE "${OUTPUT}" "${text}")
