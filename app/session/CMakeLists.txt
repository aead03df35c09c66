add_compile_options($<$<CONFIG:Release>:-O0>)
set(CMAKE_AUTOMOC ON)

cutscope_library(cutscope_session . USES cutscope_options cutscope_models)
target_precompile_headers(cutscope_session PRIVATE <QtCore> <algorithm> <memory> <span> <stop_token> <vector>)

# Icons, samples and lessons are built in, so that the program works from any folder.
file(GLOB embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/samples/*_left.*
     ${PROJECT_SOURCE_DIR}/samples/*_right.* ${PROJECT_SOURCE_DIR}/samples/*.pqe ${PROJECT_SOURCE_DIR}/samples/methods/*
     ${PROJECT_SOURCE_DIR}/resources/lessons/*.cutscope)
qt_add_resources(cutscope_session embedded PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${embedded})
