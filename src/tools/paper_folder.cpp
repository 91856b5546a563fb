#include "tools/paper_folder.hpp"

#include <filesystem>

#include "base/error.hpp"
#include "os/file.hpp"

namespace platen {
namespace {

std::string sheet_path(const std::string& folder, int number) {
  return concat(folder, '/', number < 10 ? "00" : number < 100 ? "0" : "", number, ".png");
}

std::string cut_name(Cut cut) {
  return cut == Cut::full ? "full" : cut == Cut::partial ? "partial" : "no";
}

Bitmap cut_line(Cut cut, Dots width, Resolution dpi) {
  if (cut == Cut::none) return {};
  const Dots dash = (2_mm).dots(dpi.x);
  Bitmap line(width, (0.4_mm).dots(dpi.y));
  for (Dots y = 0; y < line.height(); ++y) {
    for (Dots x = 0; x < width; ++x) line.set(x, y, cut == Cut::full || x / dash % 2 == 0);
  }
  return line;
}

}  // namespace

PaperFolder::PaperFolder(std::string folder, PrintLine report)
    : folder_(std::move(folder)), report_(std::move(report)) {
  std::error_code failure;
  std::filesystem::create_directories(folder_, failure);
  if (failure) throw Error("Cannot create the folder ", folder_, ": ", failure.message());
  int stale = 1;
  while (std::filesystem::remove(sheet_path(folder_, stale), failure)) ++stale;
}

void PaperFolder::add_sheet(Sheet sheet) {
  const auto* dots = std::get_if<Bitmap>(&sheet.ink);
  const Size size = dots != nullptr ? dots->size() : std::get<Picture>(sheet.ink).size;
  const Rect& area = sheet.printable;
  const PngNotes notes{
      sheet.dpi,
      cut_line(sheet.cut, size.width, sheet.dpi),
      {{"cut", cut_name(sheet.cut)},
       {"printable", concat(area.left, ' ', area.top, ' ', area.width, ' ', area.height)}}};
  const std::string path = sheet_path(folder_, ++sheets_);
  write_file(path, dots != nullptr ? encode_png(*dots, notes)
                                   : encode_png(std::get<Picture>(std::move(sheet.ink)), notes));
  report_(concat(path, ": ", Millimetres::from_dots(size.width, sheet.dpi.x).value, " x ",
                 Millimetres::from_dots(size.height, sheet.dpi.y).value, " mm, ",
                 cut_name(sheet.cut), " cut"));
}

EmulatorSetup setup_for(const Job& job) {
  return {job.model, job.model.driver->layout(job.settings, {job.stock, {}}).stock,
          parse_int(job.settings.choice("HeadWidth"))};
}

}  // namespace platen
