# CUPS starts a backend as root unless everyone may execute it. Those for local devices need root to
# join the serial ports' group and to list paired printers, and leave it before they print.
foreach name : ['tcp', 'serial', 'bluetooth', 'irda']
  executable(
    'platen-' + name,
    name + '.cpp',
    dependencies: cups,
    install: true,
    install_dir: serverbin / 'backend',
    install_mode: name == 'tcp' ? 'rwxr-xr-x' : 'rwxr--r--',
  )
endforeach
