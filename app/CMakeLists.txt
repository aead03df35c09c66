find_package(CLI11 2.1 REQUIRED)
find_library(B64_LIBRARY NAMES libb64.a b64 REQUIRED)

cutscope_library(cutscope_options options saved USES cutscope_methods)
target_link_libraries(cutscope_options PRIVATE CLI11::CLI11 ${B64_LIBRARY})
target_compile_definitions(cutscope_options PRIVATE CUTSCOPE_VERSION="${PROJECT_VERSION}")
# CLI11 is slow to optimise, and runs once.
target_compile_options(cutscope_options PRIVATE $<$<CONFIG:Release>:-O0>)

add_subdirectory(cli)
if(CUTSCOPE_WINDOW)
    add_subdirectory(session)
    add_subdirectory(gui)
endif()
