#include "delivery/bench.hpp"

#include <algorithm>
#include <numeric>

#include "emulation/registry.hpp"
#include "os/cancel.hpp"
#include "printers/registry.hpp"
#include "support/fixtures.hpp"

namespace platen::test {
namespace {

std::size_t ink_hash(const Sheet& sheet) {
  const Bitmap& dots = std::get<Bitmap>(sheet.ink);
  return std::hash<std::string_view>()(as_text(dots.cropped(dots.ink_bounds()).bytes()));
}

int count_with(const std::vector<std::string>& lines, std::string_view words) {
  return static_cast<int>(std::count_if(lines.begin(), lines.end(), [&](const std::string& line) {
    return line.find(words) != std::string::npos;
  }));
}

Stock stock_of(const Model& model, const Kit& kit) {
  return model.driver->layout(Settings(model, kit.options), {model.stock(kit.page_size), {}}).stock;
}

}  // namespace

Bench::Bench(const Kit& kit, Line line, std::vector<std::string> settings)
    : model(find_model(kit.model)),
      printer(make_virtual_printer(
          {{model, stock_of(model, kit)}, std::move(settings), line.serial}, *this, clock.now())),
      link(*printer, clock, line),
      kit_(kit),
      settings_(model, kit.options),
      stock_(stock_of(model, kit)) {
  clock.on_tick = [this] { tick(); };
}

Bytes Bench::job(int first, int last, int copies, Size size) {
  Bytes stream;
  const auto encoder =
      model.driver->make_encoder(settings_, [&](ByteView bytes) { append(stream, bytes); });
  for (int number = first; number <= last; ++number) {
    Bitmap dots = random_bitmap(size, number);
    dots.draw(frame(size), 0, 0);
    for (int bit = 0; bit < 16; ++bit) dots.set(2 + bit, 2, (number >> bit & 1) != 0);
    const Page page = page_of(model, settings_, kit_.page_size, dots);
    encoder->start_page(page, copies);
    encoder->finish_page(number == last);

    Printout alone;
    emulate(*model.family->make_parser(), *make_emulator({model, stock_}, alone),
            encode(model, settings_, {page}));
    page_of_ink_[ink_hash(alone.sheets.at(0))] = number;
  }
  return stream;
}

bool Bench::deliver(ByteView job, Duration limit, bool raw) {
  deadline_ = clock.now() + limit;
  const std::shared_ptr<Link> job_link = link_for_job();
  auto dialogue = model.family->make_dialogue({model, raw ? std::nullopt : std::optional(stock_)});
  if (only_writes) dialogue.reset();
  Delivery delivery({*job_link, clock, *this, model.family->make_parser, std::move(dialogue),
                     cancelled, owed_, raw});
  bool finished = true;
  try {
    const std::unique_ptr<Parser> parser = model.family->make_parser();
    while (shares_commands && !job.empty()) {
      const ByteView command = job.first(parser->next(job, true).value().size);
      delivery.share(std::make_shared<Bytes>(command.begin(), command.end()));
      job = job.subspan(command.size());
    }
    const std::size_t piece = only_writes ? 20'000 : 5000;
    for (std::size_t at = 0; at < job.size(); at += piece) {
      delivery.send(job.subspan(at, std::min(piece, job.size() - at)));
    }
    delivery.finish();
  } catch (const Cancelled&) {
    finished = false;
  }
  owed_ = delivery.owed();
  deadline_ = Instant::max();
  return finished;
}

void Bench::at(Duration delay, std::function<void()> action) {
  script_.emplace(clock.now() + delay, std::move(action));
}

void Bench::control_at(Duration delay, const std::string& line) {
  at(delay, [this, line] { printer->control(line); });
}

void Bench::tick() {
  carry();
  while (!script_.empty() && script_.begin()->first <= clock.now()) {
    script_.extract(script_.begin()).mapped()();
  }
  if (on_tick) on_tick();
  if (clock.now() <= deadline_) return;
  throw std::runtime_error(
      concat("The ", model.product, " job never ends; ", paper.size(), " sheets; showing: ",
             status.conditions.empty() ? "nothing" : status.conditions.front().message,
             "; last event: ", events.empty() ? "" : events.back()));
}

void Bench::add_sheet(Sheet sheet) {
  if (std::get<Bitmap>(sheet.ink).ink_bounds().empty()) return;
  const auto found = page_of_ink_.find(ink_hash(sheet));
  paper.push_back(found == page_of_ink_.end() ? kSpoiled : found->second);
}

bool Bench::shows(std::string_view keyword) const {
  return std::any_of(status.conditions.begin(), status.conditions.end(),
                     [&](const Condition& condition) { return condition.keyword == keyword; });
}

int Bench::warnings_with(std::string_view words) const { return count_with(messages, words); }
int Bench::events_with(std::string_view words) const { return count_with(events, words); }

std::vector<int> numbers(int first, int last) {
  std::vector<int> all(last - first + 1);
  std::iota(all.begin(), all.end(), first);
  return all;
}

std::string listed(const std::vector<int>& pages) {
  std::string text;
  for (const int page : pages) text += concat(text.empty() ? "" : " ", page);
  return text;
}

}  // namespace platen::test
