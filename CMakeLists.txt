cmake_minimum_required(VERSION 3.22)
project(Hopstep VERSION 0.1.0 DESCRIPTION "Shows how routers find paths" LANGUAGES C CXX)

option(HOPSTEP_TESTS "Build the tests" OFF)
option(HOPSTEP_WERROR "Treat warnings as errors" OFF)
option(HOPSTEP_UNITY "Compile each folder as one unit: quick from scratch, slower to rebuild" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg Concurrent)
find_package(PkgConfig REQUIRED)

# Gives TARGET every source under the named folders, and the project's compiler settings.
# PRECOMPILE lists headers that are worth compiling once when each file is its own unit.
function(hopstep_sources target)
    cmake_parse_arguments(ARG "" "" "FOLDERS;PRECOMPILE" ${ARGN})
    foreach(folder IN LISTS ARG_FOLDERS)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${files})
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH parent)
            cmake_path(GET parent FILENAME group)
            set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    if(MSVC)
        target_compile_options(${target} PRIVATE /W3 /utf-8 /bigobj $<$<BOOL:${HOPSTEP_WERROR}>:/WX>)
    else()
        # Designated initialisers leave fields at their defaults on purpose. GCC 12 reports overlaps in
        # std::string that do not exist. Fused multiply-add would round differently from one machine to the next.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers -ffp-contract=off
            $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${HOPSTEP_WERROR}>:-Werror>)
    endif()
    if(HOPSTEP_UNITY)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    elseif(ARG_PRECOMPILE)
        target_precompile_headers(${target} PRIVATE <algorithm> <functional> <map> <memory> <optional> <span>
            <string> <unordered_map> <vector> ${ARG_PRECOMPILE})
    endif()
endfunction()

add_subdirectory(core)
foreach(part resources ui app packaging)
    if(EXISTS ${PROJECT_SOURCE_DIR}/${part}/CMakeLists.txt)
        add_subdirectory(${part})
    endif()
endforeach()
if(HOPSTEP_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
