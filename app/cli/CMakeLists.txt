cutscope_library(cutscope_commands ${CMAKE_CURRENT_SOURCE_DIR} USES cutscope_options)
target_compile_options(cutscope_commands PRIVATE $<$<CONFIG:Release>:-O0>)

add_executable(cutscope-cli main.cpp)
target_link_libraries(cutscope-cli PRIVATE cutscope_commands)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CUTSCOPE_SANITIZE)
    # Loading the shared C++ library takes longer than checking a small pair.
    target_link_options(cutscope-cli PRIVATE -static-libstdc++ -static-libgcc)
endif()
