# platen(1) is made from the program's own help, which a cross build may be unable to run.
if meson.can_run_host_binaries()
  custom_target(
    input: 'platen.1.in',
    output: 'platen.1',
    command: [find_program('python3'), files('../scripts/lib/man_page.py'), '@INPUT@', platen],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endif

foreach page, programs : {
  'platen-filters': ['rastertoplaten', 'texttoplaten', 'commandtoplaten', 'pdftoplaten', 'platentopdf', 'imagetoplaten'],
  'platen-backends': ['platen-tcp', 'platen-serial', 'platen-bluetooth', 'platen-irda'],
}
  install_man(page + '.8')
  foreach program : programs
    configure_file(
      input: 'alias.8.in',
      output: program + '.8',
      configuration: {'page': page},
      install_dir: get_option('mandir') / 'man8',
    )
  endforeach
endforeach
