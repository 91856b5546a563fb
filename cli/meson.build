platen = executable(
  'platen',
  files('add.cpp', 'arguments.cpp', 'decode.cpp', 'emulate.cpp', 'main.cpp', 'models.cpp', 'preview.cpp', 'status.cpp'),
  files('doctor.cpp', 'send.cpp'),
  cpp_args: version_macro,
  dependencies: tools,
  install: true,
)
executable('write-drv', 'write_drv.cpp', dependencies: tools)
