#pragma once

#include <cups/cups.h>

#include <array>

#include "base/text.hpp"

namespace platen::cups {

// A new request from this user, which cupsDoRequest frees.
inline ipp_t* request_about(ipp_op_t operation, const std::string& queue) {
  std::array<char, HTTP_MAX_URI> uri{};
  httpAssembleURI(HTTP_URI_CODING_ALL, uri.data(), uri.size(), "ipp", nullptr, "localhost", 0,
                  concat("/printers/", queue).c_str());
  ipp_t* request = ippNewRequest(operation);
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_URI, "printer-uri", nullptr, uri.data());
  ippAddString(request, IPP_TAG_OPERATION, IPP_TAG_NAME, "requesting-user-name", nullptr,
               cupsUser());
  return request;
}

}  // namespace platen::cups
