foreach name : ['rastertoplaten']
  executable(name, name + '.cpp', dependencies: cups, install: true, install_dir: serverbin / 'filter')
endforeach
