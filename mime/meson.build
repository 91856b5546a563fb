install_data('platen.types', install_dir: mime_dir)
