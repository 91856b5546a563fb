unit_tests += {'image': files('bitmap_test.cpp', 'colour_image_test.cpp', 'deflate_test.cpp')}
