// The least that any checker has to do: inflate every entry, compare its CRC, and parse the XML.
// It shares no code with Octavo, whose costs would otherwise hide in it, and it has no use for
// ZIP64. With --no-xml before the books it stops at the CRC, which is a bound for any program.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include <expat.h>
#include <libdeflate.h>

namespace {

template <std::size_t Size>
std::size_t number_at(std::string_view bytes, std::size_t offset) {
  std::size_t number = 0;
  for (std::size_t i = Size; i-- > 0;) {
    number = number << 8U | static_cast<unsigned char>(bytes.at(offset + i));
  }
  return number;
}

bool is_xml(std::string_view name) {
  constexpr std::array extensions{".xhtml", ".html", ".htm",  ".xml", ".opf",
                                  ".ncx",   ".svg",  ".smil", ".pls"};
  return std::ranges::any_of(extensions, [&](const char* each) { return name.ends_with(each); });
}

void parse(std::string_view text) {
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
      XML_ParserCreate(nullptr), &XML_ParserFree);
  XML_SetElementHandler(
      parser.get(), [](void*, const char*, const char**) {}, [](void*, const char*) {});
  XML_SetCharacterDataHandler(parser.get(), [](void*, const char*, int) {});
  XML_Parse(parser.get(), text.data(), static_cast<int>(text.size()), XML_TRUE);
}

/// Keeps its buffers from book to book.
class Floor {
 public:
  explicit Floor(bool parses_xml) : parses_xml_(parses_xml) {}

  // The offsets here and below are those of APPNOTE §4.3.
  void visit_book(const char* path) {
    const std::string_view zip = load(path);
    const std::string_view end = zip.substr(zip.rfind("PK\5\6"));
    std::string_view header = zip.substr(number_at<4>(end, 16));
    for (std::size_t left = number_at<2>(end, 10); left > 0; --left) {
      visit_entry(zip, header);
      header = header.substr(46 + number_at<2>(header, 28) + number_at<2>(header, 30) +
                             number_at<2>(header, 32));
    }
  }

 private:
  std::string_view load(const char* path) {
    const std::size_t size = std::filesystem::file_size(path);
    if (file_.size() < size) file_.resize(size);
    std::ifstream(path, std::ios::binary).read(file_.data(), static_cast<std::streamsize>(size));
    return {file_.data(), size};
  }

  void visit_entry(std::string_view zip, std::string_view header) {
    const std::string_view local = zip.substr(number_at<4>(header, 42));
    std::string_view bytes = local.substr(30 + number_at<2>(local, 26) + number_at<2>(local, 28),
                                          number_at<4>(header, 20));
    if (number_at<2>(header, 10) != 0) bytes = inflate(bytes, number_at<4>(header, 24));
    if (libdeflate_crc32(0, bytes.data(), bytes.size()) != number_at<4>(header, 16)) {
      throw std::runtime_error("wrong CRC");
    }
    if (parses_xml_ && is_xml(header.substr(46, number_at<2>(header, 28)))) parse(bytes);
  }

  std::string_view inflate(std::string_view deflated, std::size_t size) {
    if (entry_.size() < size) entry_.resize(size);
    if (libdeflate_deflate_decompress(inflater_.get(), deflated.data(), deflated.size(),
                                      entry_.data(), size, nullptr) != LIBDEFLATE_SUCCESS) {
      throw std::runtime_error("damaged entry");
    }
    return {entry_.data(), size};
  }

  std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater_{
      libdeflate_alloc_decompressor(), &libdeflate_free_decompressor};
  bool parses_xml_;
  std::string file_;
  std::string entry_;
};

}  // namespace

int main(int argc, char** argv) {
  const bool no_xml = argc > 1 && argv[1] == std::string_view("--no-xml");
  Floor floor(!no_xml);
  for (const char* path : std::span(argv + (no_xml ? 2 : 1), argv + argc)) {
    try {
      floor.visit_book(path);
    } catch (const std::exception& error) {
      static_cast<void>(std::fprintf(stderr, "%s: %s\n", path, error.what()));
      return 2;
    }
  }
}
