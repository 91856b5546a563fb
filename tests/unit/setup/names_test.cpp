#include "setup/names.hpp"

#include "printers/registry.hpp"
#include "support/check.hpp"

using namespace platen;
using namespace platen::setup;

TEST(every_device_id_names_its_own_model) {
  for (const Model& model : all_models()) {
    if (model.device_id.empty()) continue;
    assert_ptr_equal(model_named(product_in_device_id(model.device_id)), &model);
  }
}

TEST(regional_names_are_known_and_near_misses_are_not) {
  assert_ptr_equal(model_named("EPSON CW-C6000Ae"), &find_model("epson-cw-c6000a"));
  assert_ptr_equal(model_named("CW-C6530P"), &find_model("epson-cw-c6500p"));
  assert_ptr_equal(model_named("CW-C4050"), &find_model("epson-cw-c4000"));
  for (const char* other : {"QL-110", "QL-11000", "CW-C", "CW-C6000", "CW-C7500", ""}) {
    assert_null(model_named(other));
  }
}

TEST(the_model_field_has_two_spellings) {
  assert_text_equal(product_in_device_id("MFG: Brother; MDL: PJ-822"), "PJ-822");
  assert_text_equal(product_in_device_id("MANUFACTURER:A;MODEL:B C;"), "B C");
  assert_text_equal(product_in_device_id(":;MDL;XMDL:A;MDL:"), "");
}
