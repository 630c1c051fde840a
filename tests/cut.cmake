# Writes the file SOURCE to the working folder, in each way that a contestant may cut and edit it.
file(READ "${SOURCE}" original)

# Splits `text` into `top` and `rest`, ABOVE or BELOW the first line whose start matches `pattern`.
function(split side pattern)
  if(NOT text MATCHES "\n${pattern}[^\n]*")
    message(FATAL_ERROR "${SOURCE} has no line that starts with ${pattern}")
  endif()
  string(FIND "${text}" "${CMAKE_MATCH_0}" place)
  if(side STREQUAL "BELOW")
    string(LENGTH "${CMAKE_MATCH_0}" length)
    math(EXPR place "${place} + ${length}")
  endif()
  string(SUBSTRING "${text}" 0 ${place} top)
  string(SUBSTRING "${text}" ${place} -1 rest)
  set(top "${top}" PARENT_SCOPE)
  set(rest "${rest}" PARENT_SCOPE)
endfunction()

function(cut output side pattern)
  split(${side} "${pattern}")
  file(WRITE ${output} "${top}\n")
endfunction()

# Sets `text` to the original with the macro typed in.
function(type_macro_below pattern)
  set(text "${original}")
  split(BELOW "${pattern}")
  set(text "${top}\n#define int long long${rest}" PARENT_SCOPE)
endfunction()

set(part_2 "// ======== Part 2\\.")
set(part_3 "// ======== Part 3\\.")
set(main "[a-z]+ main\\(")

set(text "${original}")
cut(cut_at_using.h BELOW "using namespace p3644")
cut(cut_at_part_2.h ABOVE "${part_2}")
cut(cut_at_part_3.h ABOVE "${part_3}")
cut(cut_at_main.h ABOVE "${main}")

type_macro_below("#include <vector>")
cut(typed_int_at_part_2.h ABOVE "${part_2}")
cut(typed_int_at_main.h ABOVE "${main}")

type_macro_below("// ---- The two totals")
cut(typed_int_within_part_2.h ABOVE "${part_3}")

type_macro_below("// ---- The command line")
cut(typed_int_within_part_3.h ABOVE "${main}")
