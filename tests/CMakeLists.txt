add_library(vantage_test_support STATIC support/fixtures.cpp support/printed_matrices.cpp support/source_folder.cpp
            fuzz/parsers.cpp)
target_include_directories(vantage_test_support PUBLIC .)
target_link_libraries(vantage_test_support PUBLIC vantage_documents vantage_elevation vantage_prepare vantage_teaching
                      vantage::gtest vantage_warnings INTERFACE vantage_resources)
set_source_files_properties(support/source_folder.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_DEFINITIONS VANTAGE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Mesa offers 4.5 when asked for 3.3. Held to 3.3, it shows that nothing newer is relied on.
set(held_to_gl_33 MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330)

# As same_when_sanitized in program/harness.py. Each of these runs, many times over, code that other tests run.
if(VANTAGE_SANITIZE)
  string(JOIN ":" filter --gtest_filter=-Generate.MakesARepeatable* ContentPreserving.AnyFewLines*
         ContentPreserving.MarkedLinesAreStraight* ContentPreserving.ShapesAreTruer* *Cuts.FarHatchesAll*
         *Detail.NoPixelExceeds* *Detail.AStepAcross* *GpuDepth.ZFighting* Panels.WhatALessonsTextNames*
         *Detail.NoBackground* GroundMesh.CoversTheMap* Patches.CoverTheMap* Patches.TheGroundMoves* Pages.LookLike*
         Pages.LeaveNoPinholes QualityGovernor.Settles* Sky.SkipsOnly* *Shadows.AreTheSame* *Shadows.OfTrees*
         Scatter.AShadowFalls* Atmosphere.*)
endif()

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(unit_tests ${unit_sources})
target_link_libraries(unit_tests PRIVATE vantage_test_support vantage::gtest_main)
add_test(NAME unit COMMAND unit_tests --gtest_brief=1 ${filter})

file(GLOB gl_sources CONFIGURE_DEPENDS gl/*.cpp)
add_executable(gl_tests ${gl_sources})
target_link_libraries(gl_tests PRIVATE vantage_test_support vantage_app vantage::gtest_main)
add_test(NAME gl COMMAND gl_tests --gtest_brief=1 ${filter})

add_executable(assignment_tests assignment/assignment_test.cpp)
target_include_directories(assignment_tests PRIVATE ${PROJECT_SOURCE_DIR}/examples)
target_link_libraries(assignment_tests PRIVATE vantage_test_support vantage_gl assignment_libraries vantage::gtest_main)
add_test(NAME assignment COMMAND assignment_tests --gtest_brief=1)

set(test_targets vantage_test_support unit_tests gl_tests assignment_tests)
vantage_precompile(${test_targets})

# The tests' own code takes far longer to optimise than to run.
vantage_sanitize_unoptimised(${test_targets})
if(NOT MSVC)
  foreach(target IN LISTS test_targets)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endif()

if(VANTAGE_SANITIZE)
  add_library(keep_libraries OBJECT support/keep_libraries.cpp)
  foreach(program gl_tests assignment_tests vantage assignment)
    target_sources(${program} PRIVATE $<TARGET_OBJECTS:keep_libraries>)
  endforeach()
endif()

# The shipped program, end to end. The first python3 on PATH may not be the one with the packages.
# Without pytest these suites fail, and the others can still be run.
find_program(VANTAGE_PYTEST NAMES pytest-3 pytest)
set(pytest ${VANTAGE_PYTEST} -q -p no:cacheprovider)
set(suites ${CMAKE_CURRENT_SOURCE_DIR}/program)
set(gis_tests "test_gis or test_without_gdal")
set(format_tests "test_archives or test_choice or test_formats or test_hostile or test_images or test_tables or test_textures or test_tiles")
set(picture_tests "test_drivers or test_looks or test_old_shaders or test_sharpness")
add_test(NAME commands COMMAND ${pytest} ${suites}/commands -k "not (${gis_tests} or ${format_tests} or ${picture_tests})")
add_test(NAME commands_pictures COMMAND ${pytest} ${suites}/commands -k ${picture_tests})
add_test(NAME commands_formats COMMAND ${pytest} ${suites}/commands -k "(${format_tests}) and not (${gis_tests})")
add_test(NAME commands_gis COMMAND ${pytest} ${suites}/commands -k ${gis_tests})
# The window's tests mostly wait, so they run as three suites at once.
add_test(NAME window COMMAND ${pytest} ${suites}/window -k "not test_random_run and not test_editing and not test_desktops and not test_first_visit")
add_test(NAME window_editing COMMAND ${pytest} ${suites}/window/test_editing.py
                                        ${suites}/window/test_first_visit.py)
add_test(NAME window_random COMMAND ${pytest} ${suites}/window/test_random_run.py
                                       ${suites}/window/test_desktops.py)
set(program_suites commands commands_pictures commands_formats commands_gis window window_editing window_random)
set_tests_properties(${program_suites} PROPERTIES COST 100)  # The long suites start first.

# UBSan's checks on pointers trap, which makes less code than a report. ASan then prints the place.
# Up to LLVM 16, the leak check can crash on a loaded library's thread-local block, if it tracks those.
set(environment ${held_to_gl_33} VANTAGE_PROGRAM=$<TARGET_FILE:vantage> PYTHONDONTWRITEBYTECODE=1
  VANTAGE_ASSIGNMENT=$<TARGET_FILE:assignment>
  VANTAGE_HAS_GDAL=$<BOOL:${VANTAGE_GDAL}> VANTAGE_SANITIZED=$<BOOL:${VANTAGE_SANITIZE}>
  ASAN_OPTIONS=exitcode=99:handle_sigill=1:intercept_tls_get_addr=0 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
  LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp:print_suppressions=0)
set_tests_properties(unit gl assignment ${program_suites} PROPERTIES ENVIRONMENT "${environment}")

foreach(parser pgm raw ascii_grid tiff table numpy vrt side_file tar exif scene tour lesson pose_log route matrix_text)
  if(VANTAGE_FUZZ)
    add_executable(fuzz_${parser} fuzz/target.cpp)
    target_compile_definitions(fuzz_${parser} PRIVATE VANTAGE_PARSER=try_${parser})
    target_link_libraries(fuzz_${parser} PRIVATE vantage_test_support)
    target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
  endif()
endforeach()
