cups_sources = files('invocation.cpp', 'job_options.cpp', 'library_guard.cpp', 'messages.cpp', 'raster_header.cpp', 'raster_reader.cpp')
cups_sources += files('scheduler.cpp', 'status_messages.cpp')
cups_sources += files(
  'backend.cpp',
  'backend_link.cpp',
  'channel_link.cpp',
  'channels.cpp',
  'filter_output.cpp',
  'job_delivery.cpp',
  'owed_note.cpp',
  'pre_filter.cpp',
)
cups_sources += files('native_note.cpp')
cups_sources += files('queue_client.cpp', 'status_query.cpp')
