executable('floor', 'floor.cpp', cpp_args: '-Wno-deprecated-declarations', dependencies: libcups)
executable('png-encoders', 'png_encoders.cpp', dependencies: [cups, libpng])
