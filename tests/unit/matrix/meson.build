unit_tests += {'matrix': files('canvas.cpp', 'snap_test.cpp')}
