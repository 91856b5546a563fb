tools_sources = files('drv_writer.cpp', 'filter_setup.cpp', 'listing.cpp', 'paper_folder.cpp', 'preview.cpp')
tools_sources += files('translation.cpp')
subdir('serving')
tools_sources += files('status_text.cpp')
