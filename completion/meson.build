helper_dir = get_option('prefix') / get_option('datadir') / 'platen'
install_data('complete', install_dir: helper_dir, install_mode: 'rwxr-xr-x')

foreach shell : [
  ['platen.bash', 'platen', get_option('datadir') / 'bash-completion/completions'],
  ['platen.zsh', '_platen', get_option('datadir') / get_option('zsh_functions')],
]
  configure_file(
    input: shell[0],
    output: shell[1],
    configuration: {'complete': helper_dir / 'complete'},
    install_dir: shell[2],
  )
endforeach
