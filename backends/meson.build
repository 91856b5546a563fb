# CUPS runs a backend as root unless everyone may execute it.
foreach name : ['tcp', 'serial', 'bluetooth', 'irda']
  executable(
    'platen-' + name,
    name + '.cpp',
    dependencies: cups,
    install: true,
    install_dir: serverbin / 'backend',
    install_mode: 'rwxr-xr-x',
  )
endforeach
