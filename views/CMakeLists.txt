find_package(PkgConfig REQUIRED)
pkg_check_modules(CGRAPH REQUIRED IMPORTED_TARGET libcgraph)

set(CMAKE_AUTOMOC ON)
# Qt does the heavy work here, and -O3 only makes the build longer.
add_compile_options($<$<CONFIG:Release>:-O1>)

cutscope_library(cutscope_models models USES cutscope_methods Qt6::Core)

cutscope_library(cutscope_drawing drawing USES cutscope_models Qt6::Widgets Qt6::Svg PkgConfig::CGRAPH)
target_precompile_headers(cutscope_drawing PRIVATE <QtWidgets> <algorithm> <memory> <ranges> <span> <vector>)

cutscope_library(cutscope_panes widgets derivation formula cut difference methods playground ports source editor
    USES cutscope_drawing)
target_precompile_headers(cutscope_panes REUSE_FROM cutscope_drawing)
target_compile_options(cutscope_panes PRIVATE $<$<CONFIG:Release>:-Og>)
