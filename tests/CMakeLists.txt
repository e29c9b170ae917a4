find_package(GTest REQUIRED)
find_package(Boost CONFIG REQUIRED)
find_package(rapidcheck QUIET)
find_package(Qt6 REQUIRED COMPONENTS Test)

# Test code gains nothing from optimisation but a longer build. GCC takes the files of a unit for headers, and then
# objects to fixtures in anonymous namespaces.
set(test_flags $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0> $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

add_library(hopstep_test_support STATIC)
if(rapidcheck_FOUND)
    hopstep_sources(hopstep_test_support FOLDERS support EXCEPT "/no_generators\\.cpp$")
    target_link_libraries(hopstep_test_support PRIVATE rapidcheck)
else()
    hopstep_sources(hopstep_test_support FOLDERS support EXCEPT "/generators\\.cpp$")
    # CTest shows only the names of suites that pass, so this line stands for the tests that skip inside them.
    add_test(NAME "those that need RapidCheck" COMMAND ${CMAKE_COMMAND} -E echo "RapidCheck is not installed.")
    set_tests_properties("those that need RapidCheck" PROPERTIES SKIP_REGULAR_EXPRESSION "not installed")
endif()
target_link_libraries(hopstep_test_support PUBLIC hopstep_core GTest::gtest GTest::gmock PRIVATE Boost::headers)
target_compile_definitions(hopstep_test_support PRIVATE HOPSTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    HOPSTEP_PROGRAM="$<TARGET_FILE:$<IF:$<BOOL:${WIN32}>,hopstep_console,hopstep>>")
target_compile_options(hopstep_test_support PUBLIC ${test_flags})

add_library(hopstep_test_driver STATIC)
hopstep_sources(hopstep_test_driver FOLDERS driver)
target_link_libraries(hopstep_test_driver PUBLIC hopstep_test_support hopstep_ui Qt6::Test)

# Builds the tests under one folder as FOLDER_tests, linked to the libraries that follow.
function(hopstep_tests folder)
    add_executable(${folder}_tests)
    hopstep_sources(${folder}_tests FOLDERS ${folder} PRECOMPILE <gtest/gtest.h> <gmock/gmock.h> <QCoreApplication>)
    target_link_libraries(${folder}_tests PRIVATE hopstep_test_support ${ARGN})
    add_test(NAME ${folder} COMMAND ${folder}_tests --gtest_brief=1)
    set_tests_properties(${folder} PROPERTIES TIMEOUT 900 ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8")
endfunction()

hopstep_tests(ui hopstep_test_driver)
hopstep_tests(app GTest::gtest_main)
add_dependencies(app_tests hopstep)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET libzip)
hopstep_tests(core GTest::gtest_main PkgConfig::LIBZIP)
hopstep_tests(project GTest::gtest_main)
# A program of its own, because it adds to the list of protocols.
hopstep_tests(new_protocol hopstep_test_driver hopstep_commands)

find_package(benchmark QUIET)
if(benchmark_FOUND)
    add_executable(hopstep_bench EXCLUDE_FROM_ALL)
    hopstep_sources(hopstep_bench FOLDERS benchmarks)
    target_link_libraries(hopstep_bench PRIVATE hopstep_ui benchmark::benchmark Boost::headers)
    target_compile_definitions(hopstep_bench PRIVATE HOPSTEP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    add_dependencies(hopstep_bench hopstep)
endif()
