unit_tests += {'image': files('bitmap_test.cpp')}
