cmake_minimum_required(VERSION 3.22)
project(Cutscope VERSION 1.0.0 DESCRIPTION "An explorer for equivalence checking by logic relaxation" LANGUAGES CXX)

option(CUTSCOPE_WINDOW "Build the window, which needs Qt and Graphviz" ON)
option(CUTSCOPE_TESTS "Build the tests" ON)
option(CUTSCOPE_WERROR "Treat warnings as errors" OFF)
option(CUTSCOPE_ASSERTIONS "Keep our assertions and the standard library's in an optimised build" OFF)
set(CUTSCOPE_SANITIZE "" CACHE STRING "address (with undefined behaviour), thread, or fuzzer (needs Clang)")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# Most of a file's time goes into the standard and Qt headers, so several are compiled as one.
option(CMAKE_UNITY_BUILD "Compile several source files at a time" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 28)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra -Wpedantic $<$<BOOL:${CUTSCOPE_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlaps and overflows inside std::string's operator+ that are not there (GCC bug 105329).
    add_compile_options(-Wno-restrict -Wno-stringop-overflow)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_UNITY_BUILD)
    # GCC takes each source of a unit for a header, where a file-local type would be a fault.
    add_compile_options(-Wno-subobject-linkage)
endif()

if(CUTSCOPE_SANITIZE)
    set(checks address,undefined)
    if(CUTSCOPE_SANITIZE STREQUAL thread)
        set(checks thread)
    elseif(CUTSCOPE_SANITIZE STREQUAL fuzzer)
        set(checks ${checks},fuzzer-no-link)
        add_compile_definitions(FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
    endif()
    add_compile_options(-O1 -g1 -fsanitize=${checks} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${checks})
endif()

if(CUTSCOPE_ASSERTIONS OR CUTSCOPE_SANITIZE)
    add_compile_options(-UNDEBUG -D_GLIBCXX_ASSERTIONS)
endif()

include(resources/cmake/library.cmake)

add_subdirectory(engine)
if(CUTSCOPE_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Test)
    # Qt 6.4's moc cannot parse libstdc++'s <concepts>, and does not need it.
    set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    add_subdirectory(views)
endif()
add_subdirectory(app)
if(CUTSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
include(resources/cmake/install.cmake)
