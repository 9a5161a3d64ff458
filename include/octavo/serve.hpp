#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include "octavo/export.hpp"
#include "octavo/limits.hpp"

// The reader in a browser. Link octavo::serve.
namespace octavo {

struct ServeOptions {
  /// 0 is any free port. No value is the first free one from 8008, so that the address, under
  /// which a browser keeps the reader's place, tends to stay the same.
  std::optional<std::uint16_t> port;
  /// The book's scripts and remote resources may use the network.
  bool allow_remote = false;
  /// The path of the package document to open with; empty to choose by window and language.
  std::string rendition;
  Limits limits;
};

/// Serves a book and a reader for it on 127.0.0.1, from threads of its own, while it exists.
class OCTAVO_API Server {
 public:
  /// `book` is an EPUB file or a folder, and is opened anew whenever it has changed.
  /// Throws Error if it does not open, or if the port is taken.
  explicit Server(const std::filesystem::path& book, const ServeOptions& options = {});
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  ~Server();

  /// That of the reader, such as "http://127.0.0.1:8008/".
  [[nodiscard]] std::string url() const;
  /// Blocks for as long as the server can take connections.
  void wait() const;

 private:
  class Listener;

  std::unique_ptr<Listener> listener_;
};

}  // namespace octavo
