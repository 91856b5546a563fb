// Runs after pdftopdf, and gives the pages that pdftoplaten fitted their own size back.
#include "cups/messages.hpp"
#include "cups/pre_filter.hpp"
#include "fit/pdf/fit_pdf.hpp"

using namespace platen;

int main(int argc, char** argv) {
  return cups::run_reporting([&] {
    cups::filter_document(cups::Invocation("platentopdf", std::span(argv, argc)), fit::unpack_pdf);
    return 0;
  });
}
