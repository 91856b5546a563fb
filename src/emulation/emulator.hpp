#pragma once

#include <memory>
#include <variant>

#include "image/picture.hpp"
#include "printers/model.hpp"
#include "printers/parser.hpp"

namespace platen {

enum class Cut { none, partial, full };

// A piece of printed paper, margins included: a label, a page, or a receipt up to its cut.
struct Sheet {
  Resolution dpi;
  std::variant<Bitmap, Picture> ink;
  Rect printable;  // the part that the printer could have printed on
  Cut cut = Cut::none;
};

// Receives what a virtual printer does.
class Tray {
 public:
  virtual ~Tray() = default;
  virtual void add_sheet(Sheet sheet) = 0;
  // Something that leaves no mark: "drawer pin 2", "text not drawn".
  virtual void add_event(std::string event) = 0;
};

struct EmulatorSetup {
  const Model& model;
  // The paper in the printer. Without it the emulator loads what the stream asks for.
  std::optional<Stock> loaded;
  // The head's width if it is not Model::head_dots.
  std::optional<Dots> head_dots;
};

// The drawing half of a strict virtual printer, written from the manual and not from the encoder.
class Emulator {
 public:
  virtual ~Emulator() = default;

  // Throws Error for what the manual forbids.
  virtual void execute(const Command& command, ByteView bytes) = 0;

  // The stream has ended: hands over printed paper that is still in the printer. Throws Error if
  // a page was begun and never printed.
  virtual void finish() = 0;

  // The rest is what faults and people do to a printer.

  // Throws Error if the printer takes no such paper.
  virtual void load(const Stock& stock) = 0;
  // Rows of continuous paper that were fed and are not yet part of a sheet.
  virtual Dots uncut_rows() const { return 0; }
  // Removes the first `rows` of them.
  virtual Sheet tear_off(Dots rows);
  // Forgets the page that is being built, and the uncut rows after the first `kept_rows`.
  virtual void discard_page(Dots kept_rows) = 0;
  // Forgets the settings that the printer does not store.
  virtual void power_cycle() = 0;
};

struct Printout : Tray {
  std::vector<Sheet> sheets;
  std::vector<std::string> events;

  void add_sheet(Sheet sheet) override { sheets.push_back(std::move(sheet)); }
  void add_event(std::string event) override { events.push_back(std::move(event)); }
  int cuts() const;
};

// Runs a whole stream through a parser and an emulator, and finishes both.
void emulate(Parser& parser, Emulator& emulator, ByteView stream);

}  // namespace platen
