core_sources += files('bitmap.cpp', 'columns.cpp')
emulation_sources += files('picture.cpp')
