#pragma once

#include <memory>

#include "link/serial_settings.hpp"
#include "printers/encoder.hpp"
#include "printers/option.hpp"
#include "printers/settings.hpp"
#include "printers/stock.hpp"

namespace platen {

// A family's rules, bound to one row of its catalogue.
class Driver {
 public:
  virtual ~Driver() = default;

  // Throws Error if the printer cannot take the size. Custom sizes arrive within
  // Model::custom_sizes. Rendering uses the printable area of the default settings.
  virtual Layout layout(const Settings& settings, const PageRequest& request) const = 0;

  // One encoder serves one job. It writes nothing before its first page.
  virtual std::unique_ptr<Encoder> make_encoder(const Settings& settings, Sink sink) const = 0;
};

struct Family;

struct Model {
  std::string name;          // "brother-ql-1100"
  std::string manufacturer;  // "Brother"
  std::string product;       // "QL-1100"
  std::string device_id;     // IEEE 1284; empty if unknown
  bool from_manual = true;   // false if its facts rest on public sources alone
  Resolution head_dpi;
  Dots head_dots = 0;
  Resolution render_dpi;  // at which CUPS renders documents
  bool colour = false;
  // The printer has no density command, so Density shifts the halftone.
  bool halftone_density = false;
  std::vector<Stock> stocks;
  std::string default_stock;
  CustomSizes custom_sizes;
  // Without PageSize, ColorModel and the image options that every model has.
  std::vector<Option> options;
  std::vector<Conflict> conflicts;
  std::shared_ptr<const Driver> driver;
  SerialSettings serial;
  bool infrared = false;
  // Where SNMP has the printer's answer to a status request; empty if it has none.
  std::string_view status_oid;
  const Family* family = nullptr;  // set by the registry

  const Option* find_option(std::string_view keyword) const;
  const Stock* find_stock(std::string_view keyword) const;

  // The stock that a PageSize value names: a keyword, or "Custom.62x40mm" in mm, cm, in or points.
  // Throws Error for an unknown keyword or a size out of range.
  Stock stock(std::string_view page_size) const;
  Stock custom_stock(Millimetres width, Millimetres length) const;
};

}  // namespace platen
