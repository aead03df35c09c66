# Fails if a source under FOLDER includes a header of the project from outside the folders in ALLOWED.
file(GLOB_RECURSE sources ${FOLDER}/*.cpp ${FOLDER}/*.h)
foreach(source ${sources})
    file(STRINGS ${source} includes REGEX "^#include \"(app|engine|tests|views)/")
    list(FILTER includes EXCLUDE REGEX "\"(${ALLOWED})/")
    if(includes)
        message(SEND_ERROR "${source} has ${includes}, but its library may use only ${ALLOWED}")
    endif()
endforeach()
