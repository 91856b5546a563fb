cups_sources = files('invocation.cpp', 'job_options.cpp', 'messages.cpp', 'raster_header.cpp', 'raster_reader.cpp')
cups_sources += files('status_messages.cpp')
