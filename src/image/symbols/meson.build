core_sources += files('snapping_rows.cpp')
subdir('linear')
subdir('matrix')
