# Writes the file SOURCE to the working folder, cut at each place where a contestant may cut it.
file(READ "${SOURCE}" text)

# The file `output` ends above the first line whose start matches `pattern`.
function(cut output pattern)
  if(NOT text MATCHES "\n${pattern}")
    message(FATAL_ERROR "${SOURCE} has no line that starts with ${pattern}")
  endif()
  string(FIND "${text}" "${CMAKE_MATCH_0}" place)
  string(SUBSTRING "${text}" 0 ${place} kept)
  file(WRITE ${output} "${kept}\n")
endfunction()

cut(cut_at_part_2.h "// ======== Part 2\\.")
cut(cut_at_part_3.h "// ======== Part 3\\.")
cut(cut_at_main.h "[a-z]+ main\\(")
