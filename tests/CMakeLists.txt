set(APIO_CASES "" CACHE PATH "A folder of APIO 2015 NAME.in and NAME.out pairs to add as tests")

# main.cpp once more, with these macros defined.
function(add_variant name)
  add_executable(${name} ../main.cpp)
  target_compile_definitions(${name} PRIVATE ${ARGN})
endfunction()

# The tests expect the formula by default, whatever the installed program is given.
set(program bridges)
if(DEFAULT_MODE)
  set(program bridges_formula)
  add_variant(bridges_formula DEFAULT_MODE=formula)
endif()

# ---- Files, through the real program ----

# A test of every NAME.in in the folder. OUTPUT names the expected stdout and may hold <NAME>;
# without it the input must be refused. NAME.err is the expected stderr. OPTIONAL skips an input
# whose OUTPUT is missing.
function(add_folder group folder)
  cmake_parse_arguments(PARSE_ARGV 2 case "OPTIONAL" "OPTION;OUTPUT" "")
  string(REGEX REPLACE "([][*?])" "[\\1]" literal_folder "${folder}")
  file(GLOB inputs CONFIGURE_DEPENDS RELATIVE "${folder}" "${literal_folder}/*")
  list(FILTER inputs INCLUDE REGEX "\\.in$")
  if(NOT inputs)
    message(FATAL_ERROR "${folder} holds no .in files")
  endif()
  foreach(input IN LISTS inputs)
    get_filename_component(name "${input}" NAME_WLE)
    set(status 1)
    set(output "")
    if(case_OUTPUT)
      set(status 0)
      string(REPLACE "<NAME>" "${name}" output "${folder}/${case_OUTPUT}")
      if(case_OPTIONAL AND NOT EXISTS "${output}")
        continue()
      endif()
    endif()
    add_test(NAME ${group}/${name}
             COMMAND ${CMAKE_COMMAND} "-DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}"
                     -DPROGRAM=$<TARGET_FILE:${program}> -DOPTION=${case_OPTION}
                     -DINPUT=${folder}/${input} -DSTATUS=${status} -DOUTPUT=${output}
                     -DERRORS=${folder}/${name}.err -P ${CMAKE_CURRENT_SOURCE_DIR}/run_case.cmake)
  endforeach()
endfunction()

add_folder(formula ${CMAKE_CURRENT_SOURCE_DIR}/cases OUTPUT <NAME>.out)
add_folder(exact ${CMAKE_CURRENT_SOURCE_DIR}/cases OUTPUT <NAME>.exact OPTION --exact OPTIONAL)
add_folder(forms ${CMAKE_CURRENT_SOURCE_DIR}/forms OUTPUT all.out)
add_folder(bad ${CMAKE_CURRENT_SOURCE_DIR}/bad)
if(APIO_CASES)
  get_filename_component(apio_folder "${APIO_CASES}" ABSOLUTE BASE_DIR ${PROJECT_SOURCE_DIR})
  add_folder(apio "${apio_folder}" OUTPUT <NAME>.out OPTION --apio)
endif()

# ---- Test programs ----

# Each runs in a folder of its own, for the files that it writes. SOURCE names its file, if that is
# not NAME_test.cpp. Further arguments are macros.
function(add_test_program name)
  cmake_parse_arguments(PARSE_ARGV 1 test "" "SOURCE" "")
  if(NOT test_SOURCE)
    set(test_SOURCE ${name}_test.cpp)
  endif()
  add_executable(${name}_test ${test_SOURCE})
  target_compile_definitions(${name}_test PRIVATE ${test_UNPARSED_ARGUMENTS})
  file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  add_test(NAME ${name} COMMAND ${name}_test
           WORKING_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endfunction()

add_test_program(partition)
add_test_program(totals)
add_test_program(reader)

# Each of these includes main.cpp as far as a cut. cut.cmake writes those copies.
set(source "${PROJECT_SOURCE_DIR}/main.cpp")
set(cut_files cut_at_using.h cut_at_part_2.h cut_at_part_3.h cut_at_main.h
              typed_int_at_part_2.h typed_int_at_main.h
              typed_int_within_part_2.h typed_int_within_part_3.h)
add_custom_command(OUTPUT ${cut_files} DEPENDS "${source}" cut.cmake VERBATIM
                   COMMAND ${CMAKE_COMMAND} "-DSOURCE=${source}"
                           -P "${CMAKE_CURRENT_SOURCE_DIR}/cut.cmake")
add_custom_target(cuts DEPENDS ${cut_files})

function(add_cut_test name)
  add_test_program(${name} ${ARGN})
  add_dependencies(${name}_test cuts)
  target_include_directories(${name}_test PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
endfunction()

add_cut_test(cut_at_part_2)
add_cut_test(cut_at_part_3)
foreach(place using part_2 part_3 main)
  add_cut_test(own_int_at_${place} SOURCE own_int_test.cpp CUT="cut_at_${place}.h" MACRO_ABOVE)
endforeach()
foreach(place at_part_2 at_main within_part_2 within_part_3)
  add_cut_test(typed_int_${place} SOURCE own_int_test.cpp CUT="typed_int_${place}.h")
endforeach()

set(bridges_path BRIDGES="$<TARGET_FILE:${program}>")
add_executable(bridges_edited imitations/edited.cpp)
add_executable(bridges_edited_on_judge imitations/edited.cpp)
target_compile_definitions(bridges_edited_on_judge PRIVATE ONLINE_JUDGE)
set(edited_paths EDITED="$<TARGET_FILE:bridges_edited>"
                 EDITED_ON_JUDGE="$<TARGET_FILE:bridges_edited_on_judge>")
if(UNIX)
  add_subdirectory(benchmark)
  add_variant(bridges_on_judge ONLINE_JUDGE)
  add_variant(bridges_exact DEFAULT_MODE=exact)
  add_variant(bridges_apio DEFAULT_MODE=apio)
  add_executable(bridges_imitated imitations/posix.cpp)
  add_executable(bridges_below_preamble imitations/preamble.cpp)
  set(on_judge_path ON_JUDGE="$<TARGET_FILE:bridges_on_judge>")
  add_test_program(arrival ${bridges_path} ${on_judge_path})
  add_test_program(streams ${bridges_path} ${on_judge_path} ${edited_paths})
  add_test_program(posix ${bridges_path} ${on_judge_path}
                   IMITATED="$<TARGET_FILE:bridges_imitated>")
  add_test_program(command ${bridges_path} ${on_judge_path}
                   DEFAULT_EXACT="$<TARGET_FILE:bridges_exact>"
                   DEFAULT_APIO="$<TARGET_FILE:bridges_apio>"
                   BELOW_PREAMBLE="$<TARGET_FILE:bridges_below_preamble>"
                   BASELINE="$<TARGET_FILE:baseline>")
  if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    target_compile_definitions(command_test PRIVATE SANITIZED)
  endif()
elseif(WIN32)
  add_executable(bridges_imitated imitations/windows.cpp)
  add_executable(bridges_edited_on_ucrt imitations/ucrt.cpp)
  add_test_program(windows ${bridges_path} ${edited_paths}
                   EDITED_ON_UCRT="$<TARGET_FILE:bridges_edited_on_ucrt>"
                   IMITATED="$<TARGET_FILE:bridges_imitated>")
endif()
