core_sources += files('common_options.cpp', 'cut_plan.cpp', 'image_options.cpp', 'model.cpp', 'parser.cpp', 'registry.cpp', 'settings.cpp')
core_sources += files('conditions.cpp', 'recognition.cpp')

subdir('brother')
foreach family : families
  subdir(family)
  subdir(family / 'parser')
  subdir(family / 'emulator')
endforeach
