# With VANTAGE_SANITIZE: ASan and UBSan, set up so that the checked code neither compiles nor runs slower than it must.
if(VANTAGE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
                      $<$<CXX_COMPILER_ID:Clang>:-fsanitize-ignorelist=${CMAKE_CURRENT_LIST_DIR}/unsanitized.txt>)
  add_link_options(-fsanitize=address,undefined)
endif()
if(VANTAGE_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# For targets that would take longer to optimise than they take to run.
function(vantage_sanitize_unoptimised)
  foreach(target IN LISTS ARGN)
    if(VANTAGE_SANITIZE)
      vantage_optimise_otherwise(-O0 ${target})
      target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:Clang>:-fsanitize-address-outline-instrumentation>)
    endif()
  endforeach()
endfunction()

# For libraries that loop over samples. The linker keeps the first copy that it meets of an inline function, so their
# optimised copies must come before the others. With INLINING, more is inlined: the checks make even operator[] look
# too large for that, which halves a loop's speed.
function(vantage_sanitize_optimised)
  cmake_parse_arguments(PARSE_ARGV 0 given "" "" INLINING)
  if(VANTAGE_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND NOT APPLE)
    foreach(target IN LISTS given_INLINING)
      target_compile_options(${target} PRIVATE "SHELL:-mllvm -inline-threshold=600")
    endforeach()
    foreach(target IN LISTS given_INLINING given_UNPARSED_ARGUMENTS)
      target_link_options(${target} INTERFACE "LINKER:--whole-archive,$<TARGET_FILE:${target}>,--no-whole-archive")
    endforeach()
  endif()
endfunction()
