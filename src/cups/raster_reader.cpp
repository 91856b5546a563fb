#include "cups/raster_reader.hpp"

#include <algorithm>
#include <climits>
#include <exception>

#include "base/error.hpp"
#include "cups/raster_header.hpp"
#include "job/limits.hpp"

namespace platen::cups {
namespace {

// Feeds libcups in large reads, and carries exceptions across its C frames.
class RasterInput {
 public:
  explicit RasterInput(ReadBytes read) : read_(std::move(read)), buffer_(1 << 16) {}

  static ssize_t supply(void* self, unsigned char* to, std::size_t size) {
    auto& input = *static_cast<RasterInput*>(self);
    try {
      return static_cast<ssize_t>(input.take({to, size}));
    } catch (...) {
      input.failure_ = std::current_exception();
      return -1;
    }
  }

  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

  // libcups fails alike at the end of the stream and at a header cut short. Only at a clean end
  // does it ask once, for a whole header, and get nothing.
  void expect_header() { requests_.clear(); }
  bool ended_before_header() const { return ended_ && requests_ == std::vector{header_bytes()}; }

  bool is_compressed() const { return !is_version_1() && magic_ != "RaS3" && magic_ != "3SaR"; }
  std::uint64_t bytes_taken() const { return taken_; }

 private:
  std::size_t take(std::span<Byte> to) {
    if (requests_.size() < 2) requests_.push_back(to.size());
    // Reading ahead of a header would only copy the start of a page that is then asked for whole.
    const bool is_header = requests_.size() == 1 && magic_.size() == 4;
    const bool direct = unread_.empty() && (is_header || to.size() >= buffer_.size() / 2);
    const std::size_t count = direct ? read_(to) : take_buffered(to);
    if (magic_.size() < 4) magic_ += as_text(to.first(count)).substr(0, 4 - magic_.size());
    taken_ += count;
    ended_ = count == 0;
    return count;
  }

  std::size_t take_buffered(std::span<Byte> to) {
    if (unread_.empty()) unread_ = ByteView(buffer_).first(read_(buffer_));
    const std::size_t count = std::min(to.size(), unread_.size());
    std::copy_n(unread_.begin(), count, to.begin());
    unread_ = unread_.subspan(count);
    return count;
  }

  bool is_version_1() const { return magic_ == "RaSt" || magic_ == "tSaR"; }

  std::size_t header_bytes() const {
    constexpr std::size_t apple_header_bytes = 32;
    if (magic_ == "UNIR") return apple_header_bytes;
    return is_version_1() ? sizeof(cups_page_header_t) : sizeof(cups_page_header2_t);
  }

  ReadBytes read_;
  Bytes buffer_;
  ByteView unread_;
  std::string magic_;
  std::vector<std::size_t> requests_;
  std::uint64_t taken_ = 0;
  bool ended_ = false;
  std::exception_ptr failure_;
};

class RasterReader : public PageSource {
 public:
  explicit RasterReader(ReadBytes read)
      : input_(std::move(read)),
        raster_(cupsRasterOpenIO(RasterInput::supply, &input_, CUPS_RASTER_READ), cupsRasterClose) {
    input_.rethrow();
    if (!raster_) throw Error("The print data is empty, or is not a CUPS, PWG or Apple raster");
  }

  bool next_page() override {
    cups_page_header2_t header{};
    input_.expect_header();
    ++page_number_;
    if (cupsRasterReadHeader2(raster_.get(), &header) == 0) {
      input_.rethrow();
      if (input_.ended_before_header()) return false;
      throw Error("The raster is damaged or truncated in the header of page ", page_number_);
    }
    page_ = read_header(header);
    row_.resize(page_.stored_row_bytes);
    rows_read_ = 0;
    return true;
  }

  ByteView next_row() override {
    read_rows(row_);
    return ByteView(row_).first(page_.format.row_bytes());
  }

  // Plain rows go from the kernel straight into the bitmap.
  Bitmap read_dots() override {
    const RowFormat& format = page_.format;
    if (input_.is_compressed() || std::ssize(row_) != format.row_bytes()) return read_bitmap(*this);
    Bitmap dots(format.size.width, format.size.height);
    read_rows({dots.row(0).data(), dots.bytes().size()});
    if (const int spare_bits = dots.row_bytes() * 8 - dots.width(); spare_bits > 0) {
      for (Dots y = 0; y < dots.height(); ++y) dots.row(y).back() &= 0xFF << spare_bits;
    }
    return dots;
  }

  void finish_page() override {
    while (rows_read_ < page_.format.size.height) next_row();
  }

  const RowFormat& format() const override { return page_.format; }
  const SourcePaper& paper() const override { return page_.paper; }
  int copies() const override { return page_.copies; }

 private:
  // Of a compressed raster, only one at a time.
  void read_rows(std::span<Byte> rows) {
    static_assert(std::uint64_t{kMostRasterColumns} / 8 * kMostRasterRows <= UINT_MAX);
    const auto size = static_cast<unsigned>(rows.size());
    const std::uint64_t start = input_.bytes_taken();
    if (cupsRasterReadPixels(raster_.get(), rows.data(), size) != size) {
      input_.rethrow();
      const auto whole = input_.is_compressed() ? 0 : (input_.bytes_taken() - start) / row_.size();
      throw Error("The raster is truncated: page ", page_number_, " ends after ",
                  rows_read_ + whole, " of its ", page_.format.size.height, " rows");
    }
    rows_read_ += static_cast<Dots>(size / row_.size());
    if (page_.inverted) {
      for (Byte& byte : rows) byte = static_cast<Byte>(~byte);
    }
  }

  RasterInput input_;
  std::unique_ptr<cups_raster_t, decltype(&cupsRasterClose)> raster_;
  RasterPage page_;
  int page_number_ = 0;
  Dots rows_read_ = 0;
  Bytes row_;
};

}  // namespace

std::unique_ptr<PageSource> open_raster(ReadBytes read) {
  return std::make_unique<RasterReader>(std::move(read));
}

std::unique_ptr<PageSource> open_raster(Descriptor file) {
  return open_raster([shared = std::make_shared<Descriptor>(std::move(file))](std::span<Byte> to) {
    return read_some(shared->get(), to, "the print data");
  });
}

}  // namespace platen::cups
