add_compile_options($<$<CONFIG:Release>:-O0>)
find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)

set(CMAKE_AUTOMOC ON)

cutscope_library(cutscope_gui appearance pages dialogs lessons exports window
    USES cutscope_session cutscope_panes Qt6::DBus)
target_compile_definitions(cutscope_gui PRIVATE CUTSCOPE_VERSION="${PROJECT_VERSION}")
target_precompile_headers(cutscope_gui PRIVATE <QtWidgets> <algorithm> <memory> <span> <stop_token> <vector>)

add_executable(cutscope main.cpp)
target_link_libraries(cutscope PRIVATE cutscope_gui)
