# Everything here is built as a judge would build it: -O2 and nothing else that changes the code.
set(CMAKE_CXX_FLAGS "-O2")
foreach(config IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
  string(TOUPPER "${config}" config)
  set(CMAKE_CXX_FLAGS_${config} "")
endforeach()

add_executable(baseline baseline.cpp)
add_executable(floor EXCLUDE_FROM_ALL floor.cpp)
add_executable(bridges_o2 EXCLUDE_FROM_ALL ../../main.cpp)
add_executable(run_benchmark EXCLUDE_FROM_ALL benchmark.cpp)
add_custom_target(benchmark
                  COMMAND run_benchmark $<TARGET_FILE:bridges_o2> $<TARGET_FILE:baseline>
                          $<TARGET_FILE:floor> ${apio_folder}
                  USES_TERMINAL VERBATIM)
