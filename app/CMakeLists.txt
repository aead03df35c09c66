add_subdirectory(cli)
if(CUTSCOPE_WINDOW)
    add_subdirectory(gui)
endif()
